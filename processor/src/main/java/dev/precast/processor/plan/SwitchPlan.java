package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import dev.precast.processor.plan.automaton.Passes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @PatternSwitch}, whose enum is the target's origin.
 *
 * @param otherwise the constant for any other text, if there is one
 * @param passes their outcome is a case's position from 1, or 0 for none
 * @param warnings those to suppress
 */
public record SwitchPlan(
    Target target,
    List<Case> cases,
    @Nullable String otherwise,
    Passes passes,
    List<String> warnings)
    implements Plan {
  /** A constant, with the patterns that select it. */
  public record Case(String constant, List<String> patterns) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.patternSwitch(this);
  }

  @Override
  public String toString() {
    return passes + " to " + cases.stream().map(Case::constant).toList();
  }
}
