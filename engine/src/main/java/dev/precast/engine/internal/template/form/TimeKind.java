package dev.precast.engine.internal.template.form;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.YEAR;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of {@code java.time} that have a form, each before those that have more parts. */
public enum TimeKind {
  MONTH_DAY(MonthDay.class, "a day of the year", MONTH_OF_YEAR, DAY_OF_MONTH),
  YEAR_MONTH(YearMonth.class, "a month", YEAR, MONTH_OF_YEAR),
  DATE(LocalDate.class, "a date", YEAR, MONTH_OF_YEAR, DAY_OF_MONTH),
  TIME(LocalTime.class, "a time", HOUR_OF_DAY),
  DATE_TIME(LocalDateTime.class, "a date and time", YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY),
  OFFSET_DATE_TIME(OffsetDateTime.class, DATE_TIME, OFFSET_SECONDS),
  INSTANT(Instant.class, DATE_TIME, OFFSET_SECONDS);

  public final Class<?> type;
  final String noun;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<ChronoField> needs;

  TimeKind(Class<?> type, String noun, ChronoField... needs) {
    this.type = type;
    this.noun = noun;
    this.needs = List.of(needs);
  }

  /** A type with one part more than another. */
  TimeKind(Class<?> type, TimeKind base, ChronoField more) {
    this(
        type,
        base.noun,
        Stream.concat(base.needs.stream(), Stream.of(more)).toArray(ChronoField[]::new));
  }

  public static Optional<TimeKind> named(String simpleName) {
    return Stream.of(values())
        .filter(each -> each.type.getSimpleName().equals(simpleName))
        .findAny();
  }

  /** Whether a value has that part. */
  boolean holds(ChronoField field) {
    return field == ChronoField.DAY_OF_WEEK
        ? needs.containsAll(DATE.needs)
        : needs.contains(field.isTimeBased() ? HOUR_OF_DAY : field);
  }
}
