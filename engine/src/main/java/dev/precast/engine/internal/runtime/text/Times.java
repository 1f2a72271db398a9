package dev.precast.engine.internal.runtime.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;

/**
 * Reads and writes the parts of dates and times. A function that passes a part may start or stop
 * beyond the end. One that reads a part is given just its text.
 */
public final class Times {
  private Times() {}

  /** Reads two digits, or returns a number far below zero. */
  public static int twoDigits(CharSequence text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : 10 * tens + ones;
  }

  /** Passes up to 19 digits, as {@code DateTimeFormatter} does, but leaves those of later parts. */
  public static int skipPart(CharSequence text, int at, int end, int reserved) {
    return Math.max(
        at, Doubles.afterDigits(text, at, Math.min(end, at + 19 + reserved)) - reserved);
  }

  /** Reads digits, or returns -1. */
  public static int readPart(CharSequence text, int start, int end) {
    return (int) Math.min(Numerals.readDigits(text, start, end), Integer.MAX_VALUE);
  }

  /** Passes spaces and tabs. */
  public static int skipGap(CharSequence text, int start, int end) {
    int at = start;
    while (at < end && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Returns the index of the name that part of a text starts with, or -1. */
  public static int nameAt(
      CharSequence text, int at, int end, List<String> names, boolean anyCase) {
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      int same = 0;
      for (; same < name.length() && at + same < end; same++) {
        int differs = text.charAt(at + same) ^ name.charAt(same);
        int lower = name.charAt(same) | 0x20;
        if (differs != 0 && !(anyCase && differs == 0x20 && lower >= 'a' && lower <= 'z')) {
          break;
        }
      }
      if (same == name.length()) {
        return index;
      }
    }
    return -1;
  }

  /** Passes one of some names, if it is there. */
  public static int skipName(
      CharSequence text, int at, int end, List<String> names, boolean anyCase) {
    int index = nameAt(text, at, end, names, anyCase);
    return index < 0 ? end + 1 : at + names.get(index).length();
  }

  /** Passes a colon, the seconds and their fraction, as far as they are there. */
  public static int skipSeconds(CharSequence text, int at, int end) {
    if (at >= end || text.charAt(at) != ':') {
      return at;
    }
    return at + 3 < end && text.charAt(at + 3) == '.'
        ? Doubles.afterDigits(text, at + 4, end)
        : at + 3;
  }

  /** Reads those as nanoseconds, or returns -1. */
  public static long readSeconds(CharSequence text, int start, int end) {
    int seconds = start == end ? 0 : twoDigits(text, start + 1);
    int places = end - start - 4;
    long nanos = places < 0 ? 0 : places > 9 ? -1 : Numerals.readDigits(text, start + 4, end);
    for (int i = places; nanos > 0 && i < 9; i++) {
      nanos *= 10;
    }
    return seconds < 0 || seconds > 59 || nanos < 0 ? -1 : seconds * 1_000_000_000L + nanos;
  }

  /**
   * Passes a letter, or a sign and pairs of digits, each after a colon if it takes 3 characters.
   */
  public static int skipOffset(CharSequence text, int at, int end, int step, int most) {
    if (at < end && text.charAt(at) > '9') {
      return at + 1;
    }
    int stop = at + 3;
    while (stop < end
        && stop - at < most
        && (step == 3
            ? text.charAt(stop) == ':'
            : Doubles.afterDigits(text, stop, stop + 1) > stop)) {
      stop += step;
    }
    return stop;
  }

  /** Reads that as seconds, or returns the least int. */
  public static int readOffset(
      CharSequence text, int start, int end, String zulu, int step, int least) {
    char sign = text.charAt(start);
    if (end - start < least || (sign != '+' && sign != '-')) {
      return end - start == 1 && zulu.indexOf(sign) >= 0 ? 0 : Integer.MIN_VALUE;
    }
    int seconds = 0;
    for (int at = start + 1, unit = 3600; at < end; at += step, unit /= 60) {
      int pair = twoDigits(text, at);
      if (pair < 0
          || pair > (unit == 3600 ? 18 : 59)
          || (step == 3 && unit < 3600 && text.charAt(at - 1) != ':')) {
        return Integer.MIN_VALUE;
      }
      seconds += pair * unit;
    }
    return sign == '-' ? -seconds : seconds;
  }

  /** Tests whether a month has a day. */
  public static boolean hasDay(int year, int month, int day) {
    boolean isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return day <= (month == 2 ? (isLeap ? 29 : 28) : 30 + ((month + month / 8) & 1));
  }

  /** Refuses a date that is not on the weekday, counted from Monday as 0. */
  public static LocalDate onWeekday(LocalDate date, int weekday) {
    if (date.getDayOfWeek().getValue() - 1 != weekday) {
      throw new DateTimeException(date + " is a " + date.getDayOfWeek());
    }
    return date;
  }

  /** Returns an instant in UTC. One that no date can hold becomes another with too large a year. */
  public static OffsetDateTime inUtc(Instant value) {
    boolean isFar = Math.abs(value.getEpochSecond()) > 1L << 40;
    return (isFar ? Instant.ofEpochSecond(1L << 40) : value).atOffset(ZoneOffset.UTC);
  }

  /** Tests the year, and that the time in nanoseconds and the offset in seconds are whole units. */
  public static boolean fitsUnits(
      TemporalAccessor value, int firstYear, int lastYear, long unit, int offsetUnit) {
    int year = value.isSupported(ChronoField.YEAR) ? value.get(ChronoField.YEAR) : firstYear;
    return year >= firstYear
        && year <= lastYear
        && (unit == 1 || value.getLong(ChronoField.NANO_OF_DAY) % unit == 0)
        && (offsetUnit == 1 || value.get(ChronoField.OFFSET_SECONDS) % offsetUnit == 0);
  }

  /** Appends a number that is not negative, padded to a width. */
  public static void appendPart(StringBuilder out, int value, int width, char pad) {

    for (int i = 1, power = 10; i < width; i++, power *= 10) {
      if (value < power) {
        out.append(pad);
      }
    }
    out.append(value);
  }

  /** Appends a colon, the seconds, and their fraction in as few groups of three as hold it. */
  public static void appendSeconds(StringBuilder out, TemporalAccessor value) {
    appendPart(out.append(':'), value.get(ChronoField.SECOND_OF_MINUTE), 2, '0');
    int nanos = value.get(ChronoField.NANO_OF_SECOND);
    for (int unit = 1_000_000; unit > 0 && nanos % (1000 * unit) != 0; unit /= 1000) {
      appendPart(unit == 1_000_000 ? out.append('.') : out, nanos / unit % 1000, 3, '0');
    }
  }

  /** Appends an offset in at least so many characters, or else Z for zero if that is wanted. */
  public static void appendOffset(
      StringBuilder out, int seconds, boolean isZulu, int step, int least) {
    if (seconds == 0 && isZulu) {
      out.append('Z');
      return;
    }
    int size = Math.abs(seconds);
    appendPart(out.append(seconds < 0 ? '-' : '+'), size / 3600, 2, '0');
    for (int unit = 60, length = 3;
        unit > 0 && (length < least || size % (60 * unit) != 0);
        unit /= 60, length += step) {
      appendPart(step == 3 ? out.append(':') : out, size / unit % 60, 2, '0');
    }
  }
}
