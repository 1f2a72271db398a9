package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.CharBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberRangeTest {
  @ParameterizedTest(name = "[{0}] {2}")
  @CsvSource({
    "-5,   true,  the minimum",
    "-6,   false, below the minimum",
    "255,  true,  the maximum",
    "256,  false, above the maximum",
    "0,    true,  zero",
    "-0,   false, negative zero",
    "+1,   false, plus sign",
    "01,   false, leading zero",
    "-01,  false, leading zero after the sign",
    "--1,  false, two signs",
    "-,    false, sign alone",
    "'',   false, empty",
    "'1 ', false, trailing space",
    "1.0,  false, fraction",
    "a,    false, hexadecimal digit",
    "٤٢,   false, Arabic digits",
    "18446744073709551617, false, wraps round to 1 in a long",
  })
  void acceptsOnlyThePlainSpelling(String text, boolean expected, String reason) {
    NumberRange range = NumberRange.of(-5, 255);
    assertWithMessage(reason).that(range.matches(CharBuffer.wrap(text))).isEqualTo(expected);
    assertWithMessage(reason).that(text.matches(range.regex())).isEqualTo(expected);
  }

  @Test
  void widthDoesNotCountTheSign() {
    List<String> texts = List.of("7", "07", "007", "0007", "-07", "-007", "1000", "01000");
    NumberRange padded = NumberRange.of(-10, 1000).width(3);

    assertThat(padded.filter(texts)).containsExactly("007", "-007", "1000");
    assertThat(padded.optionalZeros().filter(texts))
        .containsExactly("7", "07", "007", "-07", "-007", "1000");
    assertThat(padded.width(0).filter(texts)).containsExactly("7", "1000");
  }

  @Test
  void stepCountsFromTheFirstBoundAsWritten() {
    List<String> texts = List.of("0", "1", "2", "5", "6", "9", "10");
    assertThat(NumberRange.of(1, 10).step(4).filter(texts)).containsExactly("1", "5", "9");
    assertThat(NumberRange.of(10, 1).step(4).filter(texts)).containsExactly("2", "6", "10");
    assertThat(NumberRange.of(1, 10).step(-4).filter(texts)).containsExactly("1", "5", "9");
    assertThat(NumberRange.of(1, 2).step(0).filter(texts)).containsExactly("1", "2");
  }

  @Test
  void settingsApplyInAnyOrderAndLeaveTheOriginal() {
    NumberRange range = NumberRange.of(1, 100);
    assertThat(range.optionalZeros().width(3).step(7).step(2).regex())
        .isEqualTo(range.step(2).width(3).optionalZeros().regex());
    assertThat(range.filter(List.of("2", "002", "100"))).containsExactly("2", "100");
    assertThat(range.step(9).toString()).isEqualTo("{1..100..9}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "5;  5;     0; 5",
        "0;  9;     0; [0-9]",
        "0;  255;   0; (?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]?|0)",
        "-9; 9;     0; (?:-?[1-9]|0)",
        "1;  9999;  0; [1-9][0-9]{0,3}",
        "0;  999;   3; [0-9]{3}",
        "0;  9;     8; 0{7}[0-9]",
        "0;  10;    7; (?:0{5}10|0{6}[0-9])",
        "-6; 9;     6; (?:0{5}[0-9]|-0{5}[1-6])",
      })
  void regexIsAsShortAsOneWrittenByHand(long min, long max, int width, String regex) {
    assertThat(NumberRange.of(min, max).width(width).regex()).isEqualTo(regex);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 5, 25, 100})
  void roundStepsStayShort(long step) {
    assertThat(NumberRange.of(0, 1_000_000).step(step).regex().length()).isLessThan(100);

    NumberRange all = NumberRange.of(Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(all.step(step).regex().length()).isLessThan(4 * all.regex().length());
  }

  @Test
  void negativeWidthIsRefused() {
    assertRefused(
        () -> NumberRange.of(1, 9).width(-1),
        0,
        """
        [PrecastBadWidth] The width -1 is out of range.
            {1..9}
            ^
        Give a width from 0 to 65,536.
        """);
  }

  @Test
  void lettersMatchInEitherCaseAndAreWrittenInLowerCase() {
    NumberRange hex = NumberRange.of(0, 255).radix(16).width(2);

    assertThat(hex.regex()).isEqualTo("[0-9A-Fa-f]{2}");
    assertThat(hex.parse("aB")).isEqualTo(171);
    assertThat(hex.format(10)).isEqualTo("0a");
    assertThat(hex.step(16).optionalZeros().filter(List.of("0", "F0", "f1", "ａ0")))
        .containsExactly("0", "F0");
  }

  @ParameterizedTest
  @ValueSource(ints = {-16, 0, 1, 37})
  void radixOutsideTwoToThirtySixIsRefused(int radix) {
    assertRefused(
        () -> NumberRange.of(1, 9).radix(radix),
        0,
        "[PrecastBadRadix] The radix "
            + radix
            + """
         is out of range.
            {1..9}
            ^
        Give a radix from 2 to 36, such as 16 for hexadecimal.
        """);
  }

  @Test
  void nullIsRefused() {
    assertThrows(NullPointerException.class, () -> NumberRange.of(1, 9).matches(null));
  }
}
