package dev.precast.processor.plan;

import dev.precast.processor.model.Target;

/**
 * The class for {@code @WildcardMatch}.
 *
 * @param allPatterns whether a text has to match all plain patterns, and not just one
 */
public record WildcardPlan(Target target, MatchPlan match, boolean allPatterns) implements Plan {

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.wildcard(this);
  }

  @Override
  public String toString() {
    return match.strategy().toString();
  }
}
