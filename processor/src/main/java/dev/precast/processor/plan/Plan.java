package dev.precast.processor.plan;

import dev.precast.processor.model.Target;

/**
 * All that one generated class needs, with no choice left open. A plan prints as one line that
 * shows how the class finds its answers.
 */
public sealed interface Plan
    permits ListPlan,
        RangePlan,
        DecimalPlan,
        GlobPlan,
        WildcardPlan,
        SwitchPlan,
        TemplatePlan,
        ConstraintPlan {
  Target target();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of plan, so that a new kind does not compile without its emitter. */
  interface Visitor<R> {
    R list(ListPlan plan);

    R range(RangePlan plan);

    R decimal(DecimalPlan plan);

    R glob(GlobPlan plan);

    R wildcard(WildcardPlan plan);

    R patternSwitch(SwitchPlan plan);

    R template(TemplatePlan plan);

    R constraint(ConstraintPlan plan);
  }
}
