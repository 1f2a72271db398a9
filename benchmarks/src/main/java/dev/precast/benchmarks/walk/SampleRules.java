package dev.precast.benchmarks.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes up a thousand rules of the kinds that ignore files have, and paths to test. Only the name
 * of a file has a dot, so the rules mean the same to git and as globs.
 */
final class SampleRules {
  private static final int RULES = 1_000;

  private final Random random = new Random(6);
  private final List<String> directories = words(400, 10);
  private final List<String> stems = words(400, 12);
  private final List<String> extensions = words(1_500, 5);
  private final List<String> rules = new ArrayList<>(List.of("**/*.class", "**/reports/**"));

  SampleRules() {
    while (rules.size() < RULES) {
      rules.add(rule());
    }
  }

  List<String> rules() {
    return List.copyOf(rules);
  }

  /** Returns paths whose names are those of the rules, or begin as they do. */
  List<String> paths(int count) {
    return Stream.generate(this::path).limit(count).toList();
  }

  private String rule() {
    return switch (random.nextInt(10)) {
      case 0, 1, 2, 3 -> "**/*." + pick(extensions);
      case 4, 5 -> "**/" + fileName();
      case 6 -> "**/" + pick(directories) + "/**";
      case 7 -> pick(directories) + "/" + pick(directories) + "/**";
      case 8 -> pick(directories) + "/" + pick(directories) + "/" + fileName();
      default -> pick(directories) + "/*." + pick(extensions);
    };
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    for (int depth = 1 + random.nextInt(6); depth > 0; depth--) {
      path.append(pick(directories)).append(random.nextInt(4) == 0 ? "" : word(4)).append('/');
    }
    return path + fileName();
  }

  private String fileName() {
    return pick(stems) + "." + pick(extensions);
  }

  private List<String> words(int count, int longest) {
    return Stream.generate(() -> word(longest)).limit(count).toList();
  }

  private String word(int longest) {
    int length = 3 + random.nextInt(longest - 2);
    return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }
}
