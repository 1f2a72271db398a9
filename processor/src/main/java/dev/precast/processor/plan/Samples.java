package dev.precast.processor.plan;

import java.util.List;
import java.util.function.Predicate;

/** A few texts on each side of a pattern, for the Javadoc. */
public record Samples(List<String> accepted, List<String> rejected) {
  private static final int MOST_ON_A_SIDE = 3;

  /** Lets {@code matches} judge the candidates, so that no sample is a guess. */
  static Samples of(List<String> candidates, Predicate<String> matches) {
    return new Samples(first(candidates, matches), first(candidates, matches.negate()));
  }

  private static List<String> first(List<String> candidates, Predicate<String> side) {
    return candidates.stream().distinct().filter(side).limit(MOST_ON_A_SIDE).toList();
  }
}
