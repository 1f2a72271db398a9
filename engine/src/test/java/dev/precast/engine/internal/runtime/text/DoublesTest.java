package dev.precast.engine.internal.runtime.text;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.testing.FixedSeed;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoublesTest {
  private final Random random = new Random(FixedSeed.SEED);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "-.0",
        "9007199254740993",
        "9007199254740993.0",
        "4503599627370496.5",
        "4503599627370497.5",
        "999999999999999999",
        "9999999999999999999",
        ".999999999999999999",
        "0.000000000000000001",
        "4.9e-324",
        "2.4703282292062327e-324",
        "1.7976931348623158E+308",
        "1e309"
      })
  void edgesHaveTheBitsOfTheJdk(String text) {
    check(text);
  }

  @Test
  void longRunsOfDigitsHaveTheBitsOfTheJdk() {
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(i % 4 == 0 ? 1 : 16, 20), 0, 10).forEach(text::append);
      check(text.insert(random.nextInt(text.length() + 1), '.').toString());
    }
  }

  @Test
  void theMiddleBetweenTwoValuesRoundsAsInTheJdk() {
    for (int i = 0; i < 10_000; i++) {
      // Below a power of two the values stand twice as close.
      double power = Math.scalb(1.0, random.nextInt(-3, 59));
      double low = i % 10 == 0 ? Math.nextDown(power) : power * (1 + random.nextDouble());
      BigDecimal middle = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      for (int digits = 16; digits <= 18; digits++) {
        check(middle.round(new MathContext(digits, RoundingMode.DOWN)).toPlainString());
        check("-" + middle.round(new MathContext(digits, RoundingMode.UP)).toPlainString());
      }
    }
  }

  @Test
  void everyShortTextIsANumberJustIfItHasTheForm() {
    Pattern form = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < 5; i++) {
      for (char c : "07.-+eEd".toCharArray()) {
        texts.add(texts.get(i) + c);
      }
    }
    texts.addAll(List.of("NaN", "Infinity", "0x1p3", " 1", "1 ", "١"));
    for (String text : texts) {
      if (form.matcher(text).matches()) {
        check(text);
      } else {
        assertThat(Doubles.isFloating("1" + text + "1", 1, text.length() + 1)).isFalse();
        assertThat(Doubles.readDouble("1" + text + "1", 1, text.length() + 1, true)).isNaN();
      }
    }
  }

  private static void check(String text) {
    String around = "-" + text + "5";
    double value = Doubles.readDouble(around, 1, text.length() + 1, true);
    if (!Doubles.isFloating(around, 1, text.length() + 1)
        || Double.compare(value, Double.parseDouble(text)) != 0) {
      throw new AssertionError(text + " is read as " + value);
    }
  }
}
