package dev.precast.engine.internal.template.form;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.runtime.text.Times;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form of a date or a time.
 *
 * @param pattern empty for the ISO form
 * @param firstYear with {@code lastYear}, the years that it can hold
 * @param unit the nanoseconds that each time which it can hold is a multiple of
 * @param offsetUnit the same in seconds, for the offset
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap of the parts would box them.
public record TimeForm(
    TimeKind kind,
    String pattern,
    List<TimeElement> elements,
    int firstYear,
    int lastYear,
    long unit,
    int offsetUnit)
    implements TypedForm {
  private static final OffsetDateTime SAMPLE =
      OffsetDateTime.of(2024, 2, 29, 13, 0, 0, 0, ZoneOffset.UTC);
  private static final int FIELDS = ChronoField.values().length;

  /** Whether only the days that exist match. Just the ISO date has a regex for that. */
  public boolean isExact() {
    return kind == TimeKind.DATE && pattern.isEmpty();
  }

  /** Whether a text that matches can name a day or an offset that does not exist. */
  public boolean canFail() {
    return !isExact() && kind.holds(DAY_OF_MONTH);
  }

  /** Returns the characters that must not follow, if {@link #skip} is to find its end. */
  public CharSet extensions() {
    int last = elements.size() - 1;
    while (last > 0
        && elements.get(last) instanceof TimeElement.Digits
        && elements.get(last - 1) instanceof TimeElement.Digits
        && elements.get(last).width() > 0) {
      last--;
    }
    return CharSet.of(elements.get(last).extensions());
  }

  /** Returns where the date or the time that a text starts with ends, if there is one. */
  public int skip(CharSequence text, int start, int end) {
    int at = start;
    for (int i = 0; i < elements.size(); i++) {
      at = elements.get(i).skip(text, at, end);
    }
    return Math.min(at, end);
  }

  /** Whether its type has values that it cannot hold. */
  public boolean hasLimits() {
    return unit > 1 || kind.holds(YEAR);
  }

  /** Returns the sentence, after a field's name, that a value breaks which it cannot hold. */
  public String limits() {
    List<String> limits = new ArrayList<>();
    if (kind.holds(YEAR)) {
      limits.add("be in the years " + firstYear + " to " + lastYear);
    }
    if (offsetUnit > 1 && kind != TimeKind.INSTANT) {
      limits.add("have an offset of whole minutes");
    }
    for (ChronoUnit each : EnumSet.range(ChronoUnit.MICROS, ChronoUnit.HOURS)) {
      if (unit > 1 && each.getDuration().toNanos() >= unit) {
        limits.add(
            "be no finer than its pattern, as after truncatedTo(ChronoUnit." + each.name() + ")");
        break;
      }
    }
    return " must " + String.join(", and ", limits);
  }

  @Override
  public Class<?> type() {
    return kind.type;
  }

  @Override
  public Expr expr() {
    return isExact()
        ? StandardExprs.DATE
        : Expr.concat(elements.stream().map(TimeElement::expr).toList());
  }

  @Override
  public String describe() {
    if (isExact()) {
      return "a date that exists, as yyyy-MM-dd";
    }
    String form = kind.noun + (pattern.isEmpty() ? "" : " as " + pattern);
    return Wording.visible(Wording.shorten(form + ", such as " + example(), 200));
  }

  @Override
  public String example() {
    return write(SAMPLE);
  }

  @Override
  public boolean matches(CharSequence text, int start, int end) {
    return partsOf(text, start, end) != null;
  }

  @Override
  public Object valueOf(CharSequence text, int start, int end) {
    int[] parts = requireNonNull(partsOf(text, start, end));
    try {
      return switch (kind) {
        case MONTH_DAY ->
            MonthDay.of(parts[MONTH_OF_YEAR.ordinal()], parts[DAY_OF_MONTH.ordinal()]);
        case YEAR_MONTH -> YearMonth.of(parts[YEAR.ordinal()], parts[MONTH_OF_YEAR.ordinal()]);
        case DATE -> dateOf(parts);
        case TIME -> timeOf(parts);
        case DATE_TIME -> dateOf(parts).atTime(timeOf(parts));
        case OFFSET_DATE_TIME -> withOffset(parts);
        case INSTANT -> withOffset(parts).toInstant();
      };
    } catch (DateTimeException noSuchDay) {
      return noSuchDay;
    }
  }

  @Override
  public @Nullable String textOf(Object value) {
    TemporalAccessor time =
        value instanceof Instant instant ? Times.inUtc(instant) : (TemporalAccessor) value;
    return Times.fitsUnits(time, firstYear, lastYear, unit, offsetUnit) ? write(time) : null;
  }

  private String write(TemporalAccessor value) {
    StringBuilder out = new StringBuilder();
    elements.forEach(each -> each.write(out, value));
    return out.toString();
  }

  private int @Nullable [] partsOf(CharSequence text, int start, int end) {
    int[] parts = new int[FIELDS];
    parts[DAY_OF_WEEK.ordinal()] = -1;
    int at = start;
    for (int i = 0; i < elements.size(); i++) {
      int stop = elements.get(i).skip(text, at, end);
      if (stop > end || !elements.get(i).read(text, at, stop, parts)) {
        return null;
      }
      at = stop;
    }
    boolean exists =
        !isExact()
            || Times.hasDay(
                parts[YEAR.ordinal()],
                parts[MONTH_OF_YEAR.ordinal()],
                parts[DAY_OF_MONTH.ordinal()]);
    return at == end && exists ? parts : null;
  }

  private static OffsetDateTime withOffset(int[] parts) {
    return OffsetDateTime.of(
        dateOf(parts), timeOf(parts), ZoneOffset.ofTotalSeconds(parts[OFFSET_SECONDS.ordinal()]));
  }

  private static LocalDate dateOf(int[] parts) {
    LocalDate date =
        LocalDate.of(
            parts[YEAR.ordinal()], parts[MONTH_OF_YEAR.ordinal()], parts[DAY_OF_MONTH.ordinal()]);
    int weekday = parts[DAY_OF_WEEK.ordinal()];
    return weekday < 0 ? date : Times.onWeekday(date, weekday);
  }

  private static LocalTime timeOf(int[] parts) {
    int hour =
        parts[HOUR_OF_DAY.ordinal()]
            + parts[CLOCK_HOUR_OF_AMPM.ordinal()] % 12
            + 12 * parts[AMPM_OF_DAY.ordinal()];
    return LocalTime.of(
        hour,
        parts[MINUTE_OF_HOUR.ordinal()],
        parts[SECOND_OF_MINUTE.ordinal()],
        parts[NANO_OF_SECOND.ordinal()]);
  }
}
