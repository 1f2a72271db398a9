package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.testing.Memory;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class DecimalRangeTest {
  private static final DecimalRange LATITUDE = DecimalRange.of("-90", "90").maxScale(6);
  private static final DecimalRange PRICE = DecimalRange.any().above("0").minScale(2).maxScale(2);

  @Test
  void regexesAreShort() {
    assertThat(DecimalRange.any().atLeast("1").maxScale(0).regex()).isEqualTo("[1-9][0-9]*");
    assertThat(DecimalRange.of("0", "99.99").maxScale(2).regex())
        .isEqualTo("(?:[1-9][0-9]?|0)(?:\\.[0-9]{1,2})?");
    assertThat(LATITUDE.regex().length()).isLessThan(250);
  }

  @Test
  void aRegexGrowsWithTheScaleOnlyToLeaveOutABoundOrNegativeZero() {
    for (DecimalRange range :
        List.of(
            DecimalRange.of("0.25", "90"),
            DecimalRange.of("-90", "90").lenientSign(),
            DecimalRange.of("-7.5", "-1"))) {
      assertThat(range.maxScale(999).regex()).hasLength(range.maxScale(200).regex().length());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',         a digit is missing at the end",
    "-,          a digit is missing at the end",
    "5.,         a digit is missing at the end",
    ".5,         character 1 is not a digit",
    "1e3,        character 2 is not a digit",
    "'1,5',      character 2 is not a digit",
    "1.2.3,      character 4 is not a digit",
    "0.٥,        character 3 is not a digit",
    "05,         it has a leading zero",
    "+1,         it has a plus sign",
    "-0.0,       zero has no sign",
    "90.0000000, it has 7 places",
    "90.000001,  it is out of range",
  })
  void parseGivesTheReason(String text, String reason) {
    assertThat(assertThrows(NumberFormatException.class, () -> LATITUDE.parse(text)))
        .hasMessageThat()
        .isEqualTo(
            "\"" + text + "\" is not a number from -90 to 90 with at most 6 places: " + reason);
  }

  @ParameterizedTest
  @CsvSource({"4.5, 4.50", "4.500, 4.50", "4E+2, 400.00", "0.01, 0.01"})
  void formatMeetsTheScales(BigDecimal value, String text) {
    assertThat(PRICE.format(value)).isEqualTo(text);
  }

  @Test
  void formatNeverRounds() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> PRICE.format(new BigDecimal("4.505"))))
        .hasMessageThat()
        .isEqualTo("4.505 is not a number above 0 with 2 places");
  }

  @Test
  void describesItself() {
    DecimalRange any = DecimalRange.any();
    assertThat(
            Stream.of(
                    any,
                    any.atMost("1").maxScale(0),
                    any.atLeast("0").below("1").minScale(1),
                    any.above("0").atMost("1").minScale(1).maxScale(3))
                .map(DecimalRange::toString))
        .containsExactly(
            "a number",
            "a whole number of at most 1",
            "a number of at least 0 and below 1 with at least 1 place",
            "a number above 0 and at most 1 with 1 to 3 places");
  }

  @Test
  void refusalsShowTheSpotAndTheFix() {
    assertRefused(
        () -> DecimalRange.of("0", "1e3"),
        1,
        """
        [PrecastBadDecimalBound] The bound "1e3" is not a plain decimal.
            1e3
             ^
        Write 1000.
        """);
    assertRefused(
        () -> LATITUDE.maxScale(1001),
        17,
        """
        [PrecastBadScale] The scale 1,001 is out of range.
            -90..90;scale=0..1001
                             ^
        Give a scale from 0 to 1,000.
        """);
    assertRefused(
        () -> DecimalRange.of("9", "1"),
        0,
        """
        [PrecastEmptyDecimalRange] No text is a number from 9 to 1.
            9..1;scale=0..
            ^
        Swap the bounds: the lower one comes first.
        """);
    assertThat(headlineOf(() -> DecimalRange.of("0", "1".repeat(65_537))))
        .startsWith("[PrecastPatternTooLong]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".5", "5.", "05", "+1", "-0", "-0.0", " 1", "1e999999999", "--1", "٥"})
  void boundsHaveTheFormOfTexts(String bound) {
    assertThat(headlineOf(() -> DecimalRange.any().atLeast(bound)))
        .startsWith("[PrecastBadDecimalBound]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1E+999999999", "-1E+999999999", "1E-999999999", "1E+2147483647", "1E-2147483647"})
  void exponentsAreNeverSpelledOut(BigDecimal value) {
    for (DecimalRange range : List.of(LATITUDE, PRICE, DecimalRange.any())) {
      Runnable format =
          () -> assertThrows(IllegalArgumentException.class, () -> range.format(value));
      format.run();
      assertThat(Memory.allocatedBy(format)).isLessThan(100_000);
    }
    assertThat(LATITUDE.contains(value)).isFalse();
    assertThat(DecimalRange.any().contains(value)).isTrue();
  }

  @Test
  void matchesMillionsOfDigitsButParsesTenThousand() {
    DecimalRange range = DecimalRange.any().above("0");
    String millions = "0." + "0".repeat(5_000_000) + "1";
    assertThat(range.matches(millions)).isTrue();
    assertThat(Memory.allocatedBy(() -> LATITUDE.matches(millions))).isLessThan(100_000);
    assertThat(Pattern.matches(range.regex(), millions)).isTrue();
    assertThat(Pattern.matches(range.regex(), millions + "x")).isFalse();
    assertThat(range.parseOr(millions, BigDecimal.ONE)).isEqualTo(BigDecimal.ONE);
    assertThat(range.parseOr(null, BigDecimal.ONE)).isEqualTo(BigDecimal.ONE);
    assertThat(assertThrows(NumberFormatException.class, () -> range.parse(millions)))
        .hasMessageThat()
        .isEqualTo(
            "\"0." + "0".repeat(48) + "..." + "0".repeat(49) + "1\" has more than 10,000 digits");

    String longest = "7".repeat(9_998) + ".25";
    assertThat(range.format(range.parse(longest))).isEqualTo(longest);
    assertThrows(NumberFormatException.class, () -> range.parse("7" + longest));
    assertThrows(IllegalArgumentException.class, () -> range.format(new BigDecimal("7" + longest)));
  }

  /** PCRE2 refuses groups that are nested more than 250 deep. */
  @Test
  void theLongestBoundHasAShallowRegex() {
    String digits = "1234567890".repeat(3_276);
    String max = digits + "." + digits;
    DecimalRange range = DecimalRange.of("0", max);
    String regex = range.regex();
    int depth = 0;
    for (int i = 0; i < regex.length(); i++) {
      char c = regex.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      assertThat(depth).isLessThan(100);
    }
    Pattern pattern = Pattern.compile(regex);
    Map.of(max, true, max + "00", true, max + "01", false, max.substring(1), true, "1" + max, false)
        .forEach(
            (text, expected) -> {
              assertThat(range.matches(text)).isEqualTo(expected);
              assertThat(pattern.matcher(text).matches()).isEqualTo(expected);
            });
  }
}
