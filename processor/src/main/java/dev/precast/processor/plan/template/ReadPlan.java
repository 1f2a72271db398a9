package dev.precast.processor.plan.template;

import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.plan.automaton.Passes;
import java.util.Map;

/** How generated code finds where the values of a template start and end. */
public sealed interface ReadPlan {
  /**
   * By straight code, with a few statements for each step.
   *
   * @param dispatches for each sealed interface, the automaton that tells its records apart
   * @param buildsEarly whether a value can be built before the text is known to match
   */
  record BySteps(ParsePlan steps, Map<Node.Union, Passes> dispatches, boolean buildsEarly)
      implements ReadPlan {
    @Override
    public String toString() {
      return "steps " + steps;
    }
  }

  /**
   * By the general reader.
   *
   * @param whole decides whether a text matches, which needs no borders
   */
  record General(Passes whole) implements ReadPlan {
    @Override
    public String toString() {
      return whole + ", general reader";
    }
  }
}
