package dev.precast.engine.internal.runtime.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.testing.FixedSeed;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
  private static final long FALLBACK = -4_242;

  @Test
  void readsAsTheJdkAroundTheLimitsInEveryRadix() {
    Random random = new Random(FixedSeed.SEED);
    for (int radix = 2; radix <= 36; radix++) {
      for (int i = -40; i <= 40; i++) {
        BigInteger edge = BigInteger.TWO.pow(63).add(BigInteger.valueOf(i));
        for (BigInteger value : List.of(edge, new BigInteger(random.nextInt(70), random))) {
          for (String prefix : List.of("", "-", "+", "-00000000000000")) {
            check(prefix + value.toString(radix), radix);
          }
          check(value.toString(radix).toUpperCase(Locale.ROOT), radix);
        }
      }
    }
  }

  @Test
  void onlyAsciiDigitsCount() {
    for (int radix : new int[] {2, 10, 16, 36}) {
      check("", radix);
      for (char c = 0; c < 128; c++) {
        check("" + c, radix);
        check("1" + c, radix);
        check("-" + c + "1", radix);
      }
      for (String other : List.of("١", "１", "\u212a", "á")) {
        assertThat(Numerals.readInRadix(other, 0, 1, radix, FALLBACK)).isEqualTo(FALLBACK);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"7,2,2,false", "07,2,2,true", "-07,2,2,true", "007,2,2,false", "100,2,2,true"})
  void zerosInFront(String text, int least, int width, boolean expected) {
    assertThat(Numerals.isPadded(text, 0, text.length(), least, width)).isEqualTo(expected);
  }

  @Test
  void everyCharacterOfAUuidIsDecidedInEveryPlace() {
    String sample = "01234567-89ab-cdef-ABCD-EF0123456789";
    Pattern form = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    for (int i = 0; i < sample.length(); i++) {
      for (int c = 0; c < 0x700; c++) {
        StringBuilder text = new StringBuilder(sample);
        text.setCharAt(i, (char) c);
        UUID id = form.matcher(text).matches() ? UUID.fromString(text.toString()) : null;
        assertThat(Numerals.readUuid(text, 0, 36, /* isExact= */ true)).isEqualTo(id);
      }
    }
    assertThat(Numerals.readUuid(sample, 0, 35, /* isExact= */ true)).isNull();
    assertThat(Numerals.readUuid(sample + "0", 0, 37, /* isExact= */ true)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"3.5,2,03.5", "-3.5,3,-003.5", "7,2,07", "123.4,2,123.4"})
  void padding(String plain, int width, String expected) {
    assertThat(Numerals.pad(plain, width)).isEqualTo(expected);
  }

  private static void check(String text, int radix) {
    long expected;
    try {
      expected = Long.parseLong(text, radix);
    } catch (NumberFormatException noNumber) {
      expected = FALLBACK;
    }
    assertWithMessage("%s in radix %s", text, radix)
        .that(Numerals.readInRadix("1" + text + "1", 1, text.length() + 1, radix, FALLBACK))
        .isEqualTo(expected);
    if (radix == 10) {
      assertWithMessage("%s", text)
          .that(Numerals.readSigned("1" + text + "1", 1, text.length() + 1, FALLBACK))
          .isEqualTo(expected);
    }
  }
}
