package dev.precast.engine.internal.template.steps;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.tree.Node;
import java.util.List;

/** Prints parse steps. */
public final class StepPrinter {
  private StepPrinter() {}

  /** Prints the steps of each record, the inner ones first. */
  public static String print(ParsePlan plan) {
    return plan.steps.values().stream().map(StepPrinter::run).collect(joining(", "));
  }

  private static String run(List<ParseStep> steps) {
    return steps.stream()
        .map(step -> step(step) + (step.side() == Side.END ? " from END" : ""))
        .toList()
        .toString();
  }

  private static String step(ParseStep step) {
    if (step instanceof ParseStep.Literal literal) {
      return Quotes.quote(literal.text());
    }
    if (step instanceof ParseStep.Take take) {
      return (take.node() instanceof Node.Capture capture ? capture.name() : "token")
          + " by "
          + take.border().getClass().getSimpleName()
          + (take.trims() ? " trimmed" : "")
          + (take.takesNext() ? " and " + Quotes.quote(take.next()) : "");
    }
    if (step instanceof ParseStep.Branch branch) {
      return branch.arms().stream().map(StepPrinter::arm).toList()
          + " else "
          + run(branch.otherwise());
    }
    return step instanceof ParseStep.End ? "end" : "build";
  }

  private static String arm(ParseStep.Arm arm) {
    CharSet firsts = arm.firsts();
    return (arm.isTrial() ? "try " : "if ")
        + (firsts == null ? "" : firsts.isEmpty() ? "end " : firsts + " ")
        + run(arm.steps());
  }
}
