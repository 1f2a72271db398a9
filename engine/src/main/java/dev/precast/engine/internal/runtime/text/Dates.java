package dev.precast.engine.internal.runtime.text;

import java.time.LocalDate;

/** Tests and reads dates of the form yyyy-MM-dd. */
public final class Dates {
  private Dates() {}

  /** Reads yyyy-MM-dd as the year times 512, plus the month times 32, plus the day; or else -1. */
  public static int readDate(CharSequence text, int start, int end) {
    if (end - start != 10 || text.charAt(start + 4) != '-' || text.charAt(start + 7) != '-') {
      return -1;
    }
    int year = 100 * twoDigits(text, start) + twoDigits(text, start + 2);
    int month = twoDigits(text, start + 5);
    int day = twoDigits(text, start + 8);
    boolean isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int days = month == 2 ? (isLeap ? 29 : 28) : 30 + ((month + month / 8) & 1);
    return year < 0 || month < 1 || month > 12 || day < 1 || day > days
        ? -1
        : year << 9 | month << 5 | day;
  }

  /** Builds a date. */
  public static LocalDate toLocalDate(int date) {
    return LocalDate.of(date >> 9, (date >> 5) & 15, date & 31);
  }

  /** Reads two digits, or returns a number far below zero. */
  private static int twoDigits(CharSequence text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : 10 * tens + ones;
  }
}
