package dev.precast.processor.plan;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.template.CompiledTemplate;
import dev.precast.engine.internal.template.Division;
import dev.precast.engine.internal.template.FieldType;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.template.TemplateSyntax;
import dev.precast.processor.analysis.Examples;
import dev.precast.processor.model.Component;
import dev.precast.processor.model.Model;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.template.Borders;
import dev.precast.processor.plan.template.ChainPacker;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.plan.template.FormPlanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Plans {@code @TextTemplate}: straight code for the engine's cuts where that fits, else automata.
 */
final class TemplatePlanner {
  /** Keeps straight code under the size at which HotSpot stops compiling a method. */
  private static final int MOST_LEAVES_CUT = 64;

  private TemplatePlanner() {}

  static TemplatePlan plan(Model.OfTemplate model) {
    CompiledTemplate template = model.template();
    TemplateSyntax syntax = template.syntax();
    List<TemplateNode> leaves = leavesOf(syntax.nodes());
    boolean mayCut =
        template.division() instanceof Division.ByCuts && leaves.size() <= MOST_LEAVES_CUT;
    FormPlanner planner = new FormPlanner(syntax.pattern());
    Map<Integer, Form> forms = new LinkedHashMap<>();
    for (TemplateNode leaf : leaves) {
      if (leaf instanceof TemplateNode.Field field) {
        Component.EnumType enumType = model.components().get(field.index()).enumType();
        forms.put(
            leaf.offset(), enumType != null ? planner.plan(enumType) : planner.plan(field.type()));
      } else if (mayCut && leaf instanceof TemplateNode.Choice choice) {
        forms.put(leaf.offset(), planner.plan(choice.type()));
      }
    }
    Borders borders =
        mayCut && forms.values().stream().noneMatch(Form.Tabled.class::isInstance)
            ? new Borders.Straight(((Division.ByCuts) template.division()).cuts())
            : general(template, leaves);
    return new TemplatePlan(
        model.target(),
        syntax,
        samples(model).orExamplesOf(model.target()),
        model.components(),
        model.onRecord(),
        forms,
        borders,
        RegexPlanner.plan(model.regex()),
        model.warnings());
  }

  private static Borders general(CompiledTemplate template, List<TemplateNode> leaves) {
    TemplateSyntax syntax = template.syntax();
    Rule whole = new Rule(template.expr(), Rule.Effect.ACCEPT, Source.of(syntax.pattern()));
    return new Borders.General(
        PassPlanner.plan(Program.of(List.of(whole))),
        leaves,
        syntax.fields().isEmpty() ? "" : ChainPacker.pack(template.automaton()));
  }

  private static List<TemplateNode> leavesOf(List<TemplateNode> nodes) {
    List<TemplateNode> leaves = new ArrayList<>();
    for (TemplateNode node : nodes) {
      leaves.addAll(
          node instanceof TemplateNode.OptionalPart part ? leavesOf(part.nodes()) : List.of(node));
    }
    return leaves;
  }

  private static Samples samples(Model.OfTemplate model) {
    List<TemplateNode> nodes = model.template().syntax().nodes();
    String full = example(leavesOf(nodes));
    String bare =
        example(
            nodes.stream().filter(node -> !(node instanceof TemplateNode.OptionalPart)).toList());
    return Samples.of(List.of(full, bare, full + "/"), model.matches());
  }

  private static String example(List<TemplateNode> leaves) {
    StringBuilder text = new StringBuilder();
    for (TemplateNode leaf : leaves) {
      text.append(
          leaf instanceof TemplateNode.Field field && field.type() instanceof FieldType.Run run
              ? Examples.of(Expr.oneOf(run.set())).repeat(run.min())
              : Examples.of(leaf.expr()));
    }
    return text.toString();
  }
}
