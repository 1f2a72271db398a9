package dev.precast.benchmarks.matching;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes up paths like those of a source tree. */
final class SamplePaths {
  private static final List<String> DIRECTORIES =
      List.of(
          "main",
          "java",
          "com",
          "example",
          "billing",
          "internal",
          "core",
          "resources",
          "api",
          "util",
          "model",
          "test",
          "service",
          "web");
  private static final List<String> WORDS =
      List.of(
          "Order", "Invoice", "User", "Cache", "Http", "Client", "Parser", "Config", "Event",
          "Store", "Queue", "Index");
  private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?");

  private SamplePaths() {}

  /** Returns a path that one of the globs, which have no braces, is likely to match. */
  static String matching(List<String> globs, Random random) {
    return WILDCARD
        .matcher(pick(globs, random))
        .replaceAll(
            wildcard ->
                switch (wildcard.group()) {
                  case "**/" -> directories(random);
                  case "**" -> directories(random) + name(random) + ".txt";
                  case "*" -> name(random);
                  default -> String.valueOf(random.nextInt(10));
                });
  }

  private static String directories(Random random) {
    return Stream.generate(() -> pick(DIRECTORIES, random) + "/")
        .limit(1 + random.nextInt(6))
        .collect(joining());
  }

  private static String name(Random random) {
    return Stream.generate(() -> pick(WORDS, random))
        .limit(1 + random.nextInt(3))
        .collect(joining());
  }

  private static String pick(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
