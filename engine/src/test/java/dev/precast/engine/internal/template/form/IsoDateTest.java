package dev.precast.engine.internal.template.form;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.template.Template;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class IsoDateTest {
  private final TimeForm form = DatePatterns.iso(TimeKind.DATE);
  private final Predicate<String> regex =
      Pattern.compile(Template.compile("{day:LocalDate}").regex()).asMatchPredicate();

  @Test
  void theEdgeDaysOfEveryYearAreThoseOfTheJdk() {
    for (int year = 0; year <= 9999; year++) {
      for (int day = 28; day <= 30; day++) {
        check(year, 2, day);
      }
      check(year, 1, 1);
      check(year, 12, 31);
      check(year, year % 14, 30);
      check(year, year % 14, 31);
    }
  }

  @Test
  void everyMonthAndDayOfTwoDigitsIsDecided() {
    for (int i = 0; i < 10_000; i++) {
      check(2024, i / 100, i % 100);
    }
  }

  @Test
  void anyOtherCharacterOrLengthIsRefused() {
    for (int i = 0; i < 10; i++) {
      for (char c : "/:+ a١".toCharArray()) {
        String text = new StringBuilder("9999-11-11").replace(i, i + 1, "" + c).toString();
        assertThat(form.matches(text, 0, 10)).isFalse();
        assertThat(regex.test(text)).isFalse();
      }
    }
    assertThat(form.matches("2024-01-011", 0, 9)).isFalse();
    assertThat(form.matches("2024-01-011", 0, 11)).isFalse();
  }

  private void check(int year, int month, int day) {
    String text = padded(year, 4) + "-" + padded(month, 2) + "-" + padded(day, 2);
    boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    String inside = "1" + text + "1";
    if (regex.test(text) != exists
        || form.matches(inside, 1, 11) != exists
        || (exists && !form.valueOf(inside, 1, 11).equals(LocalDate.of(year, month, day)))) {
      throw new AssertionError(text);
    }
  }

  private static String padded(int number, int width) {
    return Integer.toString(10_000 + number).substring(5 - width);
  }
}
