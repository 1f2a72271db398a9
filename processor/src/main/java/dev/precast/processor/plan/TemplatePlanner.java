package dev.precast.processor.plan;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.template.CompiledTemplate;
import dev.precast.engine.internal.template.nfa.TaggedNfa;
import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.template.ReadPlan;
import dev.precast.processor.plan.template.TemplateExamples;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.plan.template.TokenPlanner;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plans {@code @TextTemplate}: straight code for the engine's steps where that fits. */
final class TemplatePlanner {
  /** Keeps straight code under the size at which HotSpot stops compiling a method. */
  private static final int MOST_STEPS = 64;

  private final TemplateTypes types;
  private final TokenPlanner planner = new TokenPlanner();
  private final IdentityHashMap<Node.Leaf, TokenPlan> tokens = new IdentityHashMap<>();
  private final Map<TokenPlan, String> subjects = new LinkedHashMap<>();

  private TemplatePlanner(TemplateTypes types) {
    this.types = types;
  }

  static TemplatePlan plan(Model.OfTemplate model) {
    CompiledTemplate template = model.template();
    Node root = template.root();
    TemplatePlanner planner = new TemplatePlanner(model.types());
    planner.planCaptures();
    ReadPlan reading =
        template
            .steps(MOST_STEPS)
            .<ReadPlan>map(steps -> planner.bySteps(steps, root))
            .orElseGet(
                () -> new ReadPlan.General(PassPlanner.plan(Program.of(List.of(template.rule())))));
    boolean readsGenerally =
        model.searches() || (model.hasValues() && reading instanceof ReadPlan.General);
    TaggedNfa nfa =
        readsGenerally ? template.nfa() : model.hasValues() ? TaggedNfa.toDiagnose(root) : null;
    String full = root.accept(new TemplateExamples(/* takesLast= */ true));
    String bare = root.accept(new TemplateExamples(/* takesLast= */ false));
    return new TemplatePlan(
        model.target(),
        root,
        Samples.of(List.of(full, bare, full + "/"), model.matches()).orExamplesOf(model.target()),
        model.types(),
        planner.tokens,
        planner.subjects,
        reading,
        nfa == null ? null : TaggedNfaPacker.pack(nfa),
        model.hasValues() ? new FormatPlan(root) : null,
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

  private ReadPlan bySteps(ParsePlan steps, Node root) {
    types.structs().forEach(struct -> planLeaves(steps.stepsOf(struct)));
    for (Node.Capture capture : types.captures()) {
      if (capture.body() instanceof Node.Repetition list) {
        planLeaves(steps.loopOf(list).separator());
      }
    }
    Map<Node.Union, Passes> dispatches = new HashMap<>();
    types
        .unions()
        .forEach(union -> dispatches.put(union, PassPlanner.plan(steps.dispatchOf(union))));
    // A dispatch has seen the whole text before any record is read.
    boolean buildsEarly =
        root instanceof Node.Struct && (types.structs().size() > 1 || types.canFail());
    return new ReadPlan.BySteps(steps, dispatches, buildsEarly);
  }

  private void planLeaves(List<ParseStep> steps) {
    for (ParseStep step : steps) {
      if (step instanceof ParseStep.Branch branch) {
        branch.arms().forEach(arm -> planLeaves(arm.steps()));
        planLeaves(branch.otherwise());
      } else if (((ParseStep.Take) step).node() instanceof Node.Leaf leaf) {
        put(leaf, planner.plan(leaf));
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
    String subject =
        name.isEmpty() ? kind : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    subjects.merge(plan, subject, (one, other) -> one.equals(other) ? one : kind);
  }
}
