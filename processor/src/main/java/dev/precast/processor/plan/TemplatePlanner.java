package dev.precast.processor.plan;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.SearchPlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Placeholders;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.plan.template.TokenPlanner;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans {@code @TextTemplate}: the reader that the engine chose, and a test for each token. */
final class TemplatePlanner {

  private final TemplateTypes types;
  private final TokenPlanner planner = new TokenPlanner();
  private final IdentityHashMap<Node.Leaf, TokenPlan> tokens = new IdentityHashMap<>();
  private final Map<TokenPlan, String> names = new LinkedHashMap<>();

  private TemplatePlanner(TemplateTypes types) {
    this.types = types;
  }

  static TemplatePlan plan(Model.OfTemplate model) {
    CompiledTemplate template = model.template();
    Node root = template.root();
    TemplatePlanner planner = new TemplatePlanner(model.types());
    planner.planCaptures();
    ParsePlan steps = template.steps().orElse(null);
    for (ParseStep step : steps == null ? List.<ParseStep>of() : steps.all()) {
      if (step instanceof ParseStep.Take take && take.node() instanceof Node.Leaf leaf) {
        planner.put(leaf, planner.planner.plan(leaf));
      }
    }
    SearchPlan outlines = model.searches() ? template.outlines().orElse(null) : null;
    boolean needsNfa =
        (steps == null && model.hasValues()) || (model.searches() && outlines == null);
    String sample = Placeholders.of(root);
    return new TemplatePlan(
        model.target(),
        root,
        Samples.of(List.of(sample, sample + "/"), model.matches()).orExamplesOf(model.target()),
        model.types(),
        planner.tokens,
        planner.names,
        steps,
        template.obstacle(),
        steps == null && !model.hasValues()
            ? PassPlanner.plan(Program.of(List.of(template.rule())))
            : null,
        needsNfa ? TaggedNfaPacker.pack(template.nfa()) : null,
        outlines,
        model.hasValues(),
        model.hasValues() && model.types().whyUnwritable().isEmpty()
            ? new FormatPlan(root, steps)
            : null,
        template.mustReadBack(),
        model.searches(),
        model.checksConversion(),
        model.regex() == null ? null : RegexPlanner.plan(model.regex()));
  }

  private void planCaptures() {
    for (Node.Capture capture : types.captures()) {
      if (capture.body() instanceof Node.Leaf leaf) {
        TokenPlan plan =
            types.bindingOf(capture) instanceof Binding.Listed listed
                ? planner.plan(leaf, listed.values())
                : planner.plan(leaf);
        put(leaf, plan);
      }
    }
  }

  /** Names a token after its field, or after its kind if it has several fields or none. */
  private void put(Node.Leaf leaf, TokenPlan plan) {
    tokens.put(leaf, plan);
    String kind =
        leaf.token() instanceof Token.Whole || leaf.token() instanceof Token.Decimal
            ? "Number"
            : "Text";
    String name = leaf.fieldName();
    String own = name.isEmpty() ? kind : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    names.merge(plan, own, (one, other) -> one.equals(other) ? one : kind);
  }
}
