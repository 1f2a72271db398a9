package dev.precast.benchmarks.template;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up the parts of inputs. */
final class Samples {
  private static final List<String> WORDS =
      List.of(
          "a",
          "the",
          "from",
          "to",
          "home",
          "backup",
          "server",
          "request",
          "was",
          "refused",
          "after",
          "gateway",
          "north",
          "timeout",
          "connection",
          "report");

  private Samples() {}

  /** True for one input in eight, which is then made not to match. */
  static boolean isSpoiled(Random random) {
    return random.nextInt(8) == 0;
  }

  static String oneOf(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String word(Random random) {
    return oneOf(random, WORDS);
  }

  static String words(Random random, int count) {
    return Stream.generate(() -> word(random)).limit(count).collect(joining(" "));
  }

  static String address(Random random) {
    return random.nextInt(256)
        + "."
        + random.nextInt(256)
        + "."
        + random.nextInt(256)
        + "."
        + random.nextInt(256);
  }
}
