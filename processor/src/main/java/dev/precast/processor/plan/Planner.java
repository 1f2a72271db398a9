package dev.precast.processor.plan;

import dev.precast.processor.model.Model;

/** The entry point of planning. */
public final class Planner {
  private Planner() {}

  /**
   * Returns the finished plan for a model. This is the last step that can refuse.
   *
   * @throws dev.precast.engine.match.PatternException if the patterns pass a limit
   */
  public static Plan plan(Model model) {
    if (model instanceof Model.OfList list) {
      return ListPlan.of(list);
    } else if (model instanceof Model.OfRange range) {
      return RangePlan.of(range);
    } else if (model instanceof Model.OfDecimal decimal) {
      return DecimalPlan.of(decimal);
    } else if (model instanceof Model.OfGlob glob) {
      return MatchPlanner.plan(glob);
    } else if (model instanceof Model.OfWildcard wildcard) {
      return MatchPlanner.plan(wildcard);
    } else if (model instanceof Model.OfSwitch patternSwitch) {
      return SwitchPlan.of(patternSwitch);
    } else if (model instanceof Model.OfTemplate template) {
      return TemplatePlanner.plan(template);
    }
    return ConstraintPlan.of((Model.OfConstraint) model);
  }
}
