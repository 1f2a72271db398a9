package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import dev.precast.processor.plan.glob.BelowStrategy;
import dev.precast.processor.plan.glob.MatchStrategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @GlobMatch} or {@code @WildcardMatch}.
 *
 * @param patterns what the user wrote, for the Javadoc
 * @param allPatterns whether a text has to match all plain patterns, and not just one
 * @param paths null for wildcards
 */
public record MatchPlan(
    Target target,
    List<String> patterns,
    boolean ignoreCase,
    boolean allPatterns,
    Samples samples,
    MatchStrategy strategy,
    @Nullable ForPaths paths,
    RegexPlan regex)
    implements Plan {
  /**
   * What only globs have.
   *
   * @param dot whether the wildcards of all patterns match hidden names
   * @param below matches the directories that a walk has to look into
   */
  public record ForPaths(boolean dot, BelowStrategy below) {}
}
