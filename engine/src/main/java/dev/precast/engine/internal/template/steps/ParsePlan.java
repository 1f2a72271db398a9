package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.template.tree.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The steps for each record and list of a template, and the dispatch for each sealed interface. */
public final class ParsePlan {
  /** Takes items off the start of a list's text, with the separator after each but the last. */
  public record Loop(ParseStep.Take item, List<ParseStep> separator) {}

  final Map<Node.Struct, List<ParseStep>> steps = new LinkedHashMap<>();
  final IdentityHashMap<Node.Repetition, Loop> loops = new IdentityHashMap<>();
  final Map<Node.Union, Program> dispatches = new HashMap<>();

  ParsePlan() {}

  /** Returns the steps that take all of a record's text. */
  public List<ParseStep> stepsOf(Node.Struct struct) {
    return requireNonNull(steps.get(struct));
  }

  public Loop loopOf(Node.Repetition list) {
    return requireNonNull(loops.get(list));
  }

  /** Returns the program whose outcome is one more than the tag of the member that matches. */
  public Program dispatchOf(Node.Union union) {
    return requireNonNull(dispatches.get(union));
  }

  /** Whether no record or list takes more than so many nodes. */
  public boolean fits(int mostSteps) {
    return Stream.concat(steps.values().stream(), loops.values().stream().map(Loop::separator))
        .allMatch(run -> count(run) <= mostSteps);
  }

  private static int count(List<ParseStep> run) {
    int count = 0;
    for (ParseStep step : run) {
      if (step instanceof ParseStep.Branch branch) {
        count += count(branch.otherwise());
        for (ParseStep.Arm arm : branch.arms()) {
          count += count(arm.steps());
        }
      } else {
        count++;
      }
    }
    return count;
  }

  @Override
  public String toString() {
    return steps.values().stream().map(List::toString).collect(joining(", "));
  }
}
