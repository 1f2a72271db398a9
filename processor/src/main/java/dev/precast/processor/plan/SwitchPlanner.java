package dev.precast.processor.plan;

import dev.precast.processor.model.Model;
import dev.precast.processor.plan.stage.StagePlanner;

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
        StagePlanner.plan(model.program()),
        model.warnings());
  }
}
