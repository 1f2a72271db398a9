package dev.precast.engine.range;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.testing.DecimalSample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the matcher, the regex, {@code parse} and {@code format} with {@code BigDecimal}. */
@Timeout(300)
class DecimalArithmeticTest {
  private final Random random = new Random(Long.getLong("precast.seed", 1));

  @Test
  void agreesOnAllShortTexts() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < 5; i++) {
      for (char c : "0129.-+".toCharArray()) {
        texts.add(texts.get(i) + c);
      }
    }
    for (int i = 0; i < 150; i++) {
      check(DecimalSample.random(random, 2), texts);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "3, 1000", "22, 150", "60, 30"})
  void agreesAroundTheBounds(int digits, int ranges) {
    for (int i = 0; i < ranges; i++) {
      DecimalSample sample = DecimalSample.random(random, digits);
      check(sample, sample.edgeTexts());
    }
  }

  private static void check(DecimalSample sample, List<String> texts) {
    if (sample.isEmpty()) {
      assertThrows(PatternException.class, sample::range, sample::toString);
      return;
    }
    DecimalRange range = sample.range();
    Pattern regex = Pattern.compile(range.regex());
    for (String text : texts) {
      boolean expected = sample.matches(text);
      Supplier<String> where = () -> text + " in " + sample + ", " + regex;
      assertEquals(expected, range.matches(text), where);
      assertEquals(expected, regex.matcher(text).matches(), where);
      assertEquals(expected ? new BigDecimal(text) : null, range.parseOr(text, null), where);
    }
    for (String text : sample.edgeTexts()) {
      BigDecimal value = new BigDecimal(text);
      Supplier<String> where = () -> text + " in " + sample;
      assertEquals(sample.contains(value), range.contains(value), where);
      if (sample.contains(value)) {
        BigDecimal back = range.parse(range.format(value));
        assertEquals(0, back.compareTo(value), where);
        assertEquals(sample.matches(value.toPlainString()), back.scale() == value.scale(), where);
      }
    }
  }
}
