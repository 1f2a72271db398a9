package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Texts.quote;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.match.TextMatcher;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Samples of globs and wildcards, compared with the engine on the given texts. */
public final class Matchers {
  private Matchers() {}

  public static Sample glob(
      List<String> patterns, Collection<String> paths, Glob.Option... options) {
    StringBuilder annotation = new StringBuilder("@GlobMatch(strict = false, ");
    for (Glob.Option option : options) {
      annotation.append(attribute(option)).append(", ");
    }
    return Sample.of(
        annotation + "value = " + quote(patterns) + ")",
        lookup -> {
          Glob engine = Glob.compile(patterns, options);
          check(lookup, engine, paths);
          checkPatterns(lookup, patterns);
          agree(lookup, "couldMatchBelow", engine::couldMatchBelow, paths);
        });
  }

  public static Sample wildcard(
      List<String> patterns, Collection<String> texts, Wildcard.Option... options) {
    StringBuilder annotation = new StringBuilder("@WildcardMatch(strict = false, ");
    for (Wildcard.Option option : options) {
      annotation.append(attribute(option)).append(", ");
    }
    return Sample.of(
        annotation + "value = " + quote(patterns) + ")",
        lookup -> {
          check(lookup, Wildcard.compile(patterns, options), texts);
          checkPatterns(lookup, patterns);
        });
  }

  /** Asserts that {@code patterns()} has them in order, in an array that is the caller's own. */
  public static void checkPatterns(Loaded lookup, List<String> patterns) {
    Arrays.fill((String[]) lookup.call("patterns"), "changed");
    assertThat(List.of((String[]) lookup.call("patterns"))).isEqualTo(patterns);
  }

  private static void check(Loaded lookup, TextMatcher engine, Collection<String> texts) {
    agree(lookup, "matches", engine::matches, texts);
    Pattern pattern = lookup.pattern();
    assertWithMessage("texts on which the regex is wrong")
        .that(
            texts.stream()
                .filter(text -> pattern.matcher(text).matches() != engine.matches(text))
                .limit(5)
                .map(Texts::quote)
                .toList())
        .isEmpty();
    lookup.checkRegex();
  }

  private static void agree(
      Loaded lookup, String name, Predicate<String> engine, Collection<String> texts) {
    var method = lookup.finder(name);
    Predicate<String> isWrong =
        text -> {
          Boolean expected = engine.test(text);
          return !Texts.forms(text).stream().map(method).allMatch(expected::equals);
        };
    assertWithMessage("texts on which %s is wrong", name)
        .that(texts.stream().filter(isWrong).limit(5).map(Texts::quote).toList())
        .isEmpty();
    assertThrows(NullPointerException.class, () -> method.apply(null));
  }

  private static String attribute(Glob.Option option) {
    return switch (option) {
      case DOT -> "dot = true";
      case IGNORE_CASE -> "ignoreCase = true";
      case MATCH_BASE -> "matchBase = true";
      case NO_BRACES -> "braces = false";
      case NO_EXTGLOB -> "extglob = false";
      case NO_GLOBSTAR -> "globstar = false";
      default -> throw new IllegalArgumentException(option + " has no attribute");
    };
  }

  private static String attribute(Wildcard.Option option) {
    return switch (option) {
      case IGNORE_CASE -> "ignoreCase = true";
      case ALL_PATTERNS -> "allPatterns = true";
      case NO_QUESTION_MARK -> "questionMark = false";
    };
  }
}
