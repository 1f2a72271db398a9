package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.GlobSamples.EFFORT;
import static dev.precast.engine.glob.GlobSamples.allJoinings;
import static dev.precast.engine.glob.Wildcard.Option.ALL_PATTERNS;
import static dev.precast.engine.glob.Wildcard.Option.IGNORE_CASE;
import static dev.precast.engine.glob.Wildcard.Option.NO_QUESTION_MARK;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WildcardTest {
  private static final String[] CHARACTERS = {"a", "A", "*", "?", "\\", "!", "😀", "\n"};
  private static final List<String> TEXTS =
      allJoinings(List.of("", "a", "A", "*", "?", "\\", "!", "😀", "\n"), "", 3).stream()
          .distinct()
          .toList();

  private final GlobSamples samples = new GlobSamples();

  @ParameterizedTest(name = "{0}: {3}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a*;         a/.b;   ba;    a star takes slashes and dots
          a?;         a😀;    a;     a question mark is one code point
          a\\*;       a*;     ab;    an escaped star
          C:\\dir*;   C:\\dir; C:dir; a backslash before a letter is text
          a\\\\*;     a\\b;   a*;    an escaped backslash
          \\!a;       !a;     b;     an escaped negation
          !!a;        a;      !a;    only the first mark negates
          [a]{b,c};   [a]{b,c}; ab;  brackets and braces are text
          !b*;        a;      ba;    only negations
          *oo !foo;   moo;    foo;   a negation wins
          !foo *oo;   moo;    foo;   a negation wins wherever it stands
          a;          a;      A;     case counts
          """)
  void syntax(String patterns, String accepted, String rejected, String reason) {
    assertWithMessage(reason)
        .that(Wildcard.compile(List.of(patterns.split(" "))).filter(List.of(accepted, rejected)))
        .containsExactly(accepted);
  }

  @Test
  void options() {
    List<String> texts = List.of("ab", "AB", "a?", "b");
    assertThat(Wildcard.compile("a?").filter(texts)).containsExactly("ab", "a?");
    assertThat(Wildcard.compile("a?", NO_QUESTION_MARK).filter(texts)).containsExactly("a?");
    assertThat(Wildcard.compile("ab", IGNORE_CASE).filter(texts)).containsExactly("ab", "AB");
    assertThat(Wildcard.compile(List.of("a*", "*b"), ALL_PATTERNS).filter(texts))
        .containsExactly("ab");
  }

  @Test
  void emptyListAndEmptyPattern() {
    Wildcard none = Wildcard.compile(List.of(), ALL_PATTERNS);
    assertThat(none.filter(TEXTS)).isEmpty();
    assertThat("").doesNotMatch(none.regex());
    assertThat(Wildcard.compile("").filter(TEXTS)).containsExactly("");
  }

  @Test
  void collectionsOfTexts() {
    Wildcard wildcard = Wildcard.compile(List.of("a*", "b*", "!*x"));

    assertThat(wildcard.matchesAnyOf(List.of("ax", "b"))).isTrue();
    assertThat(wildcard.matchesAnyOf(List.of("ax", "c"))).isFalse();
    assertThat(wildcard.eachPatternMatchesSomeOf(List.of("a", "b", "c"))).isTrue();
    assertThat(wildcard.eachPatternMatchesSomeOf(List.of("a", "c"))).isFalse();
    assertThat(wildcard.eachPatternMatchesSomeOf(List.of("a", "b", "x"))).isFalse();
    assertThat(Wildcard.compile("!x").eachPatternMatchesSomeOf(List.of())).isFalse();
    assertThat(Wildcard.compile(List.of()).eachPatternMatchesSomeOf(List.of("a"))).isFalse();
  }

  @Test
  void countAndText() {
    Wildcard wildcard = Wildcard.compile(List.of("a**?\\*", "!*"));
    assertThat(wildcard.wildcardCount()).isEqualTo(3);
    assertThat(wildcard.toString()).isEqualTo("a**?\\* !*");
  }

  @Test
  void escapedTextMatchesOnlyItself() {
    for (String text : TEXTS) {
      assertThat(Wildcard.compile(Wildcard.escape(text)).filter(TEXTS)).containsExactly(text);
      assertThat(Wildcard.compile(Wildcard.escape(text) + "*").matches(text + "z")).isTrue();
    }
  }

  static List<List<Wildcard.Option>> combinations() {
    return List.of(
        List.of(),
        List.of(IGNORE_CASE),
        List.of(ALL_PATTERNS),
        List.of(NO_QUESTION_MARK),
        List.of(IGNORE_CASE, ALL_PATTERNS),
        List.of(IGNORE_CASE, NO_QUESTION_MARK),
        List.of(ALL_PATTERNS, NO_QUESTION_MARK),
        List.of(IGNORE_CASE, ALL_PATTERNS, NO_QUESTION_MARK));
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void matcherAndRegexAgreeWithBacktracking(List<Wildcard.Option> options) {
    for (int i = 0; i < 100 * EFFORT; i++) {
      List<String> patterns =
          samples.list(() -> samples.text(0, 2, CHARACTERS) + samples.text(0, 2, "*", "*", "a"));
      Wildcard wildcard = Wildcard.compile(patterns, options.toArray(Wildcard.Option[]::new));
      List<String> expected = TEXTS.stream().filter(t -> accepts(patterns, t, options)).toList();

      assertWithMessage("%s", patterns).that(wildcard.filter(TEXTS)).isEqualTo(expected);
      assertWithMessage("regex of %s", patterns)
          .that(
              TEXTS.stream().filter(Pattern.compile(wildcard.regex()).asMatchPredicate()).toList())
          .isEqualTo(expected);
    }
  }

  private static boolean accepts(
      List<String> patterns, String text, List<Wildcard.Option> options) {
    List<String> plain = patterns.stream().filter(p -> !p.startsWith("!")).toList();
    Predicate<String> fits = pattern -> backtrack(pattern, text, options);
    if (patterns.stream().anyMatch(p -> p.startsWith("!") && fits.test(p.substring(1)))) {
      return false;
    }
    return (options.contains(ALL_PATTERNS) || plain.isEmpty())
        ? plain.stream().allMatch(fits)
        : plain.stream().anyMatch(fits);
  }

  private static boolean backtrack(String pattern, String text, List<Wildcard.Option> options) {
    if (pattern.startsWith("*")) {
      return backtrack(tail(pattern), text, options)
          || (!text.isEmpty() && backtrack(pattern, tail(text), options));
    }
    if (pattern.isEmpty() || text.isEmpty()) {
      return pattern.equals(text);
    }
    boolean any = pattern.startsWith("?") && !options.contains(NO_QUESTION_MARK);
    boolean escaped =
        pattern.startsWith("\\") && pattern.length() > 1 && "*?!\\".contains(head(tail(pattern)));
    String rest = escaped ? tail(pattern) : pattern;
    boolean same =
        options.contains(IGNORE_CASE)
            ? head(rest).equalsIgnoreCase(head(text))
            : head(rest).equals(head(text));
    return (any || same) && backtrack(tail(rest), tail(text), options);
  }

  private static String head(String text) {
    return text.substring(0, text.offsetByCodePoints(0, 1));
  }

  private static String tail(String text) {
    return text.substring(text.offsetByCodePoints(0, 1));
  }
}
