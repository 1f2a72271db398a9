package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import dev.precast.processor.plan.glob.BelowStrategy;

/**
 * The class for {@code @GlobMatch}.
 *
 * @param dot whether the wildcards of all patterns match hidden names
 * @param below matches the directories that a walk has to look into
 */
public record GlobPlan(Target target, MatchPlan match, boolean dot, BelowStrategy below)
    implements Plan {

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.glob(this);
  }

  @Override
  public String toString() {
    return match.strategy() + ", below " + below;
  }
}
