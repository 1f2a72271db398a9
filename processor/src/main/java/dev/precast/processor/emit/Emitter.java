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
import dev.precast.processor.plan.GlobPlan;
import dev.precast.processor.plan.ListPlan;
import dev.precast.processor.plan.Plan;
import dev.precast.processor.plan.RangePlan;
import dev.precast.processor.plan.SwitchPlan;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.WildcardPlan;
import dev.precast.processor.source.ClassDraft;

/** The entry point of emitting. It hands each kind of plan to its emitter. */
public final class Emitter implements Plan.Visitor<ClassDraft> {
  private Emitter() {}

  /** Returns the source file for a plan. */
  public static JavaSource sourceOf(Plan plan) {
    return plan.accept(new Emitter()).toSource();
  }

  @Override
  public ClassDraft list(ListPlan plan) {
    return ListEmitter.emit(plan);
  }

  @Override
  public ClassDraft range(RangePlan plan) {
    return RangeEmitter.emit(plan);
  }

  @Override
  public ClassDraft decimal(DecimalPlan plan) {
    return DecimalEmitter.emit(plan);
  }

  @Override
  public ClassDraft glob(GlobPlan plan) {
    return MatchEmitter.emit(plan);
  }

  @Override
  public ClassDraft wildcard(WildcardPlan plan) {
    return MatchEmitter.emit(plan);
  }

  @Override
  public ClassDraft patternSwitch(SwitchPlan plan) {
    return SwitchEmitter.emit(plan);
  }

  @Override
  public ClassDraft template(TemplatePlan plan) {
    return TemplateEmitter.emit(plan);
  }

  @Override
  public ClassDraft constraint(ConstraintPlan plan) {
    return ConstraintEmitter.emit(plan);
  }
}
