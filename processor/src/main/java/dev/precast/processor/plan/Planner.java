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
    return model.accept(
        new Model.Visitor<Plan>() {
          @Override
          public Plan list(Model.OfList list) {
            return ListPlanner.plan(list);
          }

          @Override
          public Plan range(Model.OfRange range) {
            return RangePlanner.plan(range);
          }

          @Override
          public Plan decimal(Model.OfDecimal decimal) {
            return DecimalPlanner.plan(decimal);
          }

          @Override
          public Plan glob(Model.OfGlob glob) {
            return MatchPlanner.plan(glob);
          }

          @Override
          public Plan wildcard(Model.OfWildcard wildcard) {
            return MatchPlanner.plan(wildcard);
          }

          @Override
          public Plan patternSwitch(Model.OfSwitch patternSwitch) {
            return SwitchPlanner.plan(patternSwitch);
          }

          @Override
          public Plan template(Model.OfTemplate template) {
            return TemplatePlanner.plan(template);
          }

          @Override
          public Plan constraint(Model.OfConstraint constraint) {
            return ConstraintPlanner.plan(constraint);
          }
        });
  }
}
