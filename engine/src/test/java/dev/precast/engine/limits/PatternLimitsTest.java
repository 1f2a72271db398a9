package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.range.Fill;
import dev.precast.engine.range.NumberRange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits on patterns and regexes, from both sides. The build gives these tests 256 MB. */
class PatternLimitsTest {
  @Test
  void manyAwkwardStepsAreRefusedWithoutBeingSpelledOut() {
    BracePattern pattern = Braces.parse("{" + "{0..999999999..977},".repeat(100) + "}");

    assertThat(assertThrows(PatternException.class, pattern::regex))
        .hasMessageThat()
        .containsMatch("(?s)RegexTooLong.*at least .*limit is 4,000,000");
  }

  @Test
  void patternLength() {
    String longest = "a".repeat(65_536);
    assertThat(Braces.expand(longest)).containsExactly(longest);
    assertRefused(
        () -> Braces.parse(longest + "b"),
        65_536,
        """
        [PrecastPatternTooLong] The pattern has 65,537 characters; the limit is 65,536.
            ...aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab
                                                                 ^
        Split it into several patterns.
        """);
  }

  @Test
  void boundLengthAndWidth() {
    String widest = "0".repeat(65_535) + "7";
    assertThat(Fill.of(widest, "9").list().get(0)).isEqualTo(widest);
    assertThat(headlineOf(() -> Fill.of("0" + widest, "9"))).startsWith("[PrecastPatternTooLong]");

    NumberRange range = NumberRange.of(1, 99);
    assertThat(range.width(65_536).matches(widest)).isTrue();
    assertThat(widest).matches(range.width(65_536).regex());
    assertThat(widest).matches(range.width(65_536).optionalZeros().regex());
    assertThat("0" + widest).doesNotMatch(range.width(65_536).optionalZeros().regex());
    assertThat(headlineOf(() -> range.width(65_537)))
        .isEqualTo("[PrecastBadWidth] The width 65,537 is out of range.");
  }

  @Test
  void nestingAtTheLimit() {
    BracePattern deepest = Braces.parseStrict(nested(256));
    String last = "b".repeat(256);

    assertThat(deepest.list()).hasSize(257);
    assertThat(deepest.get(256)).isEqualTo(last);
    assertThat(deepest.indexOf(last)).isEqualTo(256);
    assertThat(last).matches(deepest.regex());
  }

  @ParameterizedTest
  @ValueSource(ints = {257, 13_000})
  void nestingPastTheLimit(int levels) {
    PatternException deep =
        assertThrows(PatternException.class, () -> Braces.parse(nested(levels)));

    assertThat(deep.offset()).isEqualTo(1024);
    assertThat(deep)
        .hasMessageThat()
        .startsWith(
            "[PrecastNestedTooDeep] The group at character 1,025 is nested 257 levels deep; the"
                + " limit is 256.\n");
    assertThat(deep).hasMessageThat().endsWith("\nFlatten the pattern.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "}", "{,", ",}", "{..", "${", "{a}", "{}"})
  void thousandsOfIdleBracesAreText(String piece) {
    String pattern = piece.repeat(65_536 / piece.length());
    assertThat(Braces.expand(pattern)).containsExactly(pattern);
  }

  @Test
  void twentyThousandLiteralValues() {
    List<String> values =
        IntStream.range(0, 20_000).mapToObj(i -> "v" + Character.toString('一' + i)).toList();
    BracePattern pattern = Braces.parseStrict(values.stream().collect(joining(",", "{", "}")));

    assertThat(pattern.list()).isEqualTo(values);
    assertThat(pattern.indexOf(values.get(19_999))).isEqualTo(19_999);
    assertThat(values.get(19_999)).matches(pattern.regex());
  }

  @Test
  void regexLength() {
    String choice = ",x{0..1000000..977}";
    int once = Braces.parse("{end" + choice + "}").regex().length();
    int each = Braces.parse("{end" + choice + choice + "}").regex().length() - once;
    int more = (4_000_000 - once) / each;
    String full = "{end" + choice.repeat(1 + more) + "}" + "y".repeat((4_000_000 - once) % each);

    assertThat(Braces.parse(full).regex()).hasLength(4_000_000);
    assertThat(headlineOf(Braces.parse(full + "y")::regex))
        .isEqualTo(
            "[PrecastRegexTooLong] The regex would have 4,000,001 characters; the limit is"
                + " 4,000,000.");
  }

  @Test
  void awkwardStepIsRefusedWithTheLengthAndStillMatches() {
    NumberRange range = NumberRange.of(0, Long.MAX_VALUE).step(977);

    assertThat(assertThrows(PatternException.class, range::regex))
        .hasMessageThat()
        .matches(
            "(?s)\\[PrecastRegexTooLong] The regex would have [0-9,]{15,} characters; the limit is"
                + " 4,000,000\\..*\nNarrow the pattern, or call matches, which needs no regex\\.");
    assertThat(range.filter(List.of("977000000000977", "977000000000978")))
        .containsExactly("977000000000977");
  }

  @Test
  void hopelessStepIsRefusedBeforeItsLengthIsKnown() {
    assertRefused(
        NumberRange.of(0, 1_000_003_000_000_000L).step(1_000_003)::regex,
        0,
        """
        [PrecastAwkwardStep] Spelling out these 1,000,000,001 numbers digit by digit takes more \
        than the limit of 4,000,000 characters.
            {0..1000003000000000..1000003}
            ^
        Narrow the range, or choose a step that divides a power of ten, such as 2, 5 or 25.
        """);
  }

  private static String nested(int levels) {
    return "{a,b".repeat(levels) + "}".repeat(levels);
  }
}
