package dev.precast.processor.plan;

import dev.precast.processor.plan.glob.MatchStrategy;
import java.util.List;

/**
 * What the plans for globs and for wildcards have in common.
 *
 * @param patterns what the user wrote, for the Javadoc
 */
public record MatchPlan(
    List<String> patterns,
    boolean ignoreCase,
    Samples samples,
    MatchStrategy strategy,
    RegexPlan regex) {}
