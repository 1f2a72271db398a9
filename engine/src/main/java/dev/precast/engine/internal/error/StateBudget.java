package dev.precast.engine.internal.error;

import org.jspecify.annotations.Nullable;

/**
 * Counts the automaton states of a whole list of patterns, or a switch, while they are made.
 *
 * <p>Most syntax takes a state or two for each character, so a list is allowed that much however
 * long it is. The limit is on the rest: a short complement or sequence can take 100,000 states, and
 * a list can hold any number of those. Not thread-safe.
 */
public final class StateBudget {
  /** What is known of the patterns. It is asked only of a list that comes near the limit. */
  public interface Patterns {
    /** Returns the states that are allowed for what is written. */
    long allowance();

    /** Returns the pattern to quote when no one complement or sequence is at fault. */
    Source largest();
  }

  private final Patterns patterns;
  private final long steppedLimit;
  private long limit;
  private long spent;
  private long spentOnSteps;

  private StateBudget(Patterns patterns, long limit, long steppedLimit) {
    this.patterns = patterns;
    this.limit = limit;
    this.steppedLimit = steppedLimit;
  }

  public static StateBudget of(Patterns patterns) {
    return new StateBudget(patterns, Limits.STATES, Limits.STEPPED_STATES);
  }

  /** Returns a budget that refuses nothing, for patterns that have passed one before. */
  public static StateBudget paid(Patterns patterns) {
    return new StateBudget(patterns, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** Pays for states, which serve the complement or sequence at {@code source} if there is one. */
  public void spend(long states, @Nullable Source source) {
    spent += states;
    if (spent > limit && limit == Limits.STATES) {
      limit += patterns.allowance();
    }
    if (spent > limit) {
      throw PatternError.TOO_MANY_STATES.at(
          source != null ? source : patterns.largest(), Limits.STATES);
    }
  }

  /** Pays for states of the sequence with a step at {@code source}. */
  public void spendOnSteps(long states, Source source) {
    spentOnSteps += states;
    if (spentOnSteps > steppedLimit) {
      throw PatternError.TOO_MANY_STEPS.at(source, Limits.STEPPED_STATES);
    }
    spend(states, source);
  }
}
