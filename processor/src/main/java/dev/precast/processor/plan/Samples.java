package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import java.util.List;
import java.util.function.Predicate;

/** A few texts on each side of a pattern, for the Javadoc. */
public record Samples(List<String> accepted, List<String> rejected) {
  private static final int MOST_ON_A_SIDE = 3;

  /** Lets {@code matches} judge the candidates, so that no sample is a guess. */
  static Samples of(List<String> candidates, Predicate<String> matches) {
    return new Samples(first(candidates, matches), first(candidates, matches.negate()));
  }

  /** Returns these, with the user's own examples on each side that has any. */
  Samples orExamplesOf(Target target) {
    return new Samples(prefer(target.accepts(), accepted), prefer(target.rejects(), rejected));
  }

  private static List<String> prefer(List<String> examples, List<String> madeUp) {
    return examples.isEmpty() ? madeUp : first(examples, any -> true);
  }

  private static List<String> first(List<String> candidates, Predicate<String> side) {
    return candidates.stream().distinct().filter(side).limit(MOST_ON_A_SIDE).toList();
  }
}
