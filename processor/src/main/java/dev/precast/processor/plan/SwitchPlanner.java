package dev.precast.processor.plan;

import dev.precast.processor.model.Model;
import dev.precast.processor.plan.automaton.PassPlanner;

/** Plans {@code @PatternSwitch}. */
final class SwitchPlanner {
  private SwitchPlanner() {}

  static SwitchPlan plan(Model.OfSwitch model) {
    return new SwitchPlan(
        model.target(),
        model.cases().stream()
            .map(each -> new SwitchPlan.Case(each.constant(), each.patterns()))
            .toList(),
        model.otherwise(),
        PassPlanner.plan(model.program()),
        model.warnings());
  }
}
