package dev.precast.processor.emit;

import dev.precast.processor.emit.automaton.SwitchEmitter;
import dev.precast.processor.emit.glob.MatchEmitter;
import dev.precast.processor.emit.list.ListEmitter;
import dev.precast.processor.emit.number.DecimalEmitter;
import dev.precast.processor.emit.number.RangeEmitter;
import dev.precast.processor.emit.template.TemplateEmitter;
import dev.precast.processor.model.JavaSource;
import dev.precast.processor.plan.ConstraintPlan;
import dev.precast.processor.plan.DecimalPlan;
import dev.precast.processor.plan.ListPlan;
import dev.precast.processor.plan.MatchPlan;
import dev.precast.processor.plan.Plan;
import dev.precast.processor.plan.RangePlan;
import dev.precast.processor.plan.SwitchPlan;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.source.ClassDraft;

/** The entry point of emitting. It hands each kind of plan to its emitter. */
public final class Emitter {
  private Emitter() {}

  /** Returns the source file for a plan. */
  public static JavaSource sourceOf(Plan plan) {
    return draftOf(plan).toSource();
  }

  private static ClassDraft draftOf(Plan plan) {
    if (plan instanceof ListPlan list) {
      return ListEmitter.emit(list);
    } else if (plan instanceof RangePlan range) {
      return RangeEmitter.emit(range);
    } else if (plan instanceof DecimalPlan decimal) {
      return DecimalEmitter.emit(decimal);
    } else if (plan instanceof MatchPlan match) {
      return MatchEmitter.emit(match);
    } else if (plan instanceof SwitchPlan patternSwitch) {
      return SwitchEmitter.emit(patternSwitch);
    } else if (plan instanceof TemplatePlan template) {
      return TemplateEmitter.emit(template);
    }
    return ConstraintEmitter.emit((ConstraintPlan) plan);
  }
}
