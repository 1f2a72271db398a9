package dev.precast.processor.plan;

import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.automaton.Passes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @PatternSwitch}, whose enum is the target's origin.
 *
 * @param cases the patterns that select each constant, in order
 * @param otherwise the constant for any other text, if there is one
 * @param passes their outcome is a case's position from 1, or 0 for none
 * @param warnings those to suppress
 */
public record SwitchPlan(
    Target target,
    Map<String, List<String>> cases,
    @Nullable String otherwise,
    Passes passes,
    List<String> warnings)
    implements Plan {

  static SwitchPlan of(Model.OfSwitch model) {
    Passes passes = PassPlanner.plan(model.program());
    return new SwitchPlan(
        model.target(), model.cases(), model.otherwise(), passes, model.warnings());
  }
}
