package dev.precast.engine.glob;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.testing.FixedSeed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded globs over so few characters that all short paths can be tried on them. */
final class GlobSamples {
  /** Multiplies the number of samples, for a longer search: {@code -Dprecast.effort=100}. */
  static final int EFFORT = Integer.getInteger("precast.effort", 1);

  private static final String[] ATOMS = {
    "a", "a", "b", "A", ".", ".", "\\.", "*", "*", "?", "[ab]", "[!a]", "[.a]", "[[:upper:]]"
  };
  private static final String[] SEGMENTS = {
    "a", "a", "b", ".a", "*", "*", "**", "**", "{a,b}", "{**,a}", "{a,b/**}", "{a/b,b}", "{*,a}*"
  };
  private static final String[] ODD_SEGMENTS = {
    "",
    ".",
    "..",
    "{,a}",
    "{.,a}",
    "{,*}",
    "{a,}{/,b}",
    "(a|b)",
    "(a)",
    "\\!a",
    "!(a)\\\\b",
    "{a..b}",
    "{9..10}"
  };
  private static final String[] SCRAPS = {
    "a", "a", ".", "/", "/", "*", "**", "?", "[", "]", "(", ")", "|", "{", "}", ",", "!", "-", "\\",
    "$", "@(", "!(", "+(", "[:", ":]", "[.", ".]", "{a,", "{,", "1..2", "{a..b}", "😀", "\ud83d"
  };

  private final Random random = new Random(FixedSeed.SEED);

  /** Returns every way to join from one to {@code most} of the parts. */
  static List<String> allJoinings(List<String> parts, String between, int most) {
    List<String> all = new ArrayList<>(parts);
    List<String> longest = parts;
    for (int length = 2; length <= most; length++) {
      longest =
          longest.stream().flatMap(head -> parts.stream().map(p -> head + between + p)).toList();
      all.addAll(longest);
    }
    return all;
  }

  /** Returns a pattern for one name, with groups and braces nested {@code depth} deep. */
  String name(int depth) {
    return some(1, depth == 0 ? 2 : 3, () -> atom(depth), "");
  }

  /** Returns a relative pattern that means the same to Bash. */
  String path() {
    return some(1, 3, () -> random.nextInt(4) == 0 ? name(1) : any(SEGMENTS), "/");
  }

  /** Returns a pattern that may have empty and dot segments, and syntax that Bash has not. */
  String oddPath() {
    return some(1, 3, () -> random.nextInt(3) == 0 ? any(ODD_SEGMENTS) : path(), "/");
  }

  /** Returns scraps of syntax in any order. */
  String jumble() {
    return some(0, 9, () -> any(SCRAPS), "");
  }

  /** Returns a few patterns, some of them negated. */
  List<String> list(Supplier<String> pattern) {
    return Stream.generate(() -> (random.nextInt(3) == 0 ? "!" : "") + pattern.get())
        .limit(random.nextInt(1, 5))
        .toList();
  }

  /** Returns a few options, or none. */
  Glob.Option[] options() {
    return Arrays.stream(Glob.Option.values())
        .filter(option -> random.nextInt(5) == 0)
        .toArray(Glob.Option[]::new);
  }

  /** Returns from {@code least} to {@code most} of the parts, in any order. */
  String text(int least, int most, String... parts) {
    return some(least, most, () -> any(parts), "");
  }

  private String atom(int depth) {
    int kind = depth == 0 ? 9 : random.nextInt(10);
    Supplier<String> choice = () -> random.nextInt(6) == 0 ? "" : name(depth - 1);
    return switch (kind) {
      case 0, 1, 2 -> any("?(", "*(", "+(", "@(", "!(") + some(1, 3, choice, "|") + ")";
      case 3 -> "{" + some(2, 2, choice, ",") + "}";
      default -> any(ATOMS);
    };
  }

  private String some(int least, int most, Supplier<String> part, String between) {
    return Stream.generate(part).limit(random.nextInt(least, most + 1)).collect(joining(between));
  }

  private String any(String... parts) {
    return parts[random.nextInt(parts.length)];
  }
}
