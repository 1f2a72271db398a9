package dev.precast.processor.plan;

/** All that one generated class needs, with no choice left open. */
public sealed interface Plan
    permits ListPlan, RangePlan, DecimalPlan, MatchPlan, SwitchPlan, TemplatePlan, ConstraintPlan {}
