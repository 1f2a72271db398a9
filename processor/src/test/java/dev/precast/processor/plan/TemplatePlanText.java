package dev.precast.processor.plan;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.plan.template.TokenPlan;
import java.util.List;

/** Prints the reader that a template gets, and the tests of its tokens. */
final class TemplatePlanText {
  private TemplatePlanText() {}

  static String of(TemplatePlan plan) {
    ParsePlan steps = plan.steps();
    String reader =
        steps != null
            ? "steps " + run(steps.stepsOf(plan.root()))
            : plan.whole() != null ? "tables" : "general reader";
    return reader
        + " of "
        + plan.tokenNames().keySet().stream().map(TemplatePlanText::token).toList();
  }

  private static String run(List<ParseStep> steps) {
    return steps.stream()
        .map(step -> step(step) + (step.side() == Side.END ? " from END" : ""))
        .toList()
        .toString();
  }

  private static String step(ParseStep step) {
    if (step instanceof ParseStep.Literal literal) {
      return '"' + literal.text() + '"';
    }
    if (step instanceof ParseStep.Take take && take.node() instanceof Node.Capture capture) {
      return capture.name()
          + " by "
          + take.border().getClass().getSimpleName()
          + (take.trims() ? " trimmed" : "")
          + (take.takesNext() ? " and next" : "");
    }
    if (step instanceof ParseStep.Branch branch) {
      return branch.arms().stream().map(TemplatePlanText::arm).toList()
          + " else "
          + run(branch.otherwise());
    }
    return step instanceof ParseStep.Build ? "build" : step.getClass().getSimpleName();
  }

  private static String arm(ParseStep.Arm arm) {
    return (arm.isTrial() ? "try " : "if ")
        + (CharSet.EMPTY.equals(arm.firsts()) ? "end" : arm.firsts())
        + " "
        + run(arm.steps());
  }

  private static String token(TokenPlan token) {
    if (token instanceof TokenPlan.Whole whole) {
      return (whole.token().isStrict() ? "" : "lenient ") + "digits" + whole.loop().values();
    }
    if (token instanceof TokenPlan.Run run) {
      return "run" + run.token().set();
    }
    if (token instanceof TokenPlan.Listed listed) {
      return PlanText.part(listed.part());
    }
    return token instanceof TokenPlan.Typed typed
        ? typed.form().type().getSimpleName()
        : token.getClass().getSimpleName();
  }
}
