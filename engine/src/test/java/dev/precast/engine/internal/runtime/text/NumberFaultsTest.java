package dev.precast.engine.internal.runtime.text;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFaultsTest {
  @ParameterizedTest
  @CsvSource({
    "7,    1, false, it lies between two steps",
    "-10,  1, false, it is too small",
    "10,   1, false, it is too large",
    "-99999999999999999999, 1, false, it is too small",
    "99999999999999999999,  1, false, it is too large",
    "'',   1, false, it has no digits",
    "-,    1, false, it has no digits",
    "+7,   1, false, it has a plus sign",
    "1x,   1, false, character 2 is not a digit",
    "-0,   1, false, zero has no sign",
    "07,   1, false, it has a leading zero",
    "07,   3, false, it has too few digits",
    "07,   3, true,  it lies between two steps",
    "-007, 2, false, it has too many leading zeros",
  })
  void wholeNumbers(String text, int width, boolean optionalZeros, String cause) {
    assertThat(
            NumberFaults.whyNoWhole(
                text, "0123456789", 10, optionalZeros ? 1 : width, width, -9, 9))
        .isEqualTo(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "-1.25,  false, it is out of range",
    ".25,    false, character 1 is not a digit",
    "1.2.3,  false, character 4 is not a digit",
    "1.,     false, a digit is missing at the end",
    "-,      false, a digit is missing at the end",
    "01.25,  false, it has a leading zero",
    "+1.25,  false, it has a plus sign",
    "-0.00,  false, zero has no sign",
    "-0.00,  true,  it is out of range",
    "1.5,    false, it has 1 place",
    "1.5000, false, it has 4 places",
  })
  void decimals(String text, boolean lenientSign, String cause) {
    assertThat(NumberFaults.whyNoDecimal(text, 2, 3, lenientSign)).isEqualTo(cause);
  }
}
