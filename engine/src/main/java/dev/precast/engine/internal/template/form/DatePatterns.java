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

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.match.PatternException;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a pattern of {@code DateTimeFormatter} into a form, and refuses the usual slips. */
public final class DatePatterns {
  /** A run of one letter, a quoted text, or else one character. */
  private static final Pattern PIECE =
      Pattern.compile("(?s)(ppd(?!d)|([A-Za-z])\\2*+)|'((?:\\\\.|[^']|'')*+)'|\\\\?.");

  private static final Pattern SUPPORTED =
      Pattern.compile("yy|yyyy|M{1,4}|ppd|E{3,4}|([dHhms])\\1?|a|S{1,9}|([XxZ])\\2{0,2}");
  private static final int LONGEST = 200;

  // The JDK's names come from locale data, which differ between its versions.
  private static final List<String> MONTHS =
      List.of(
          "January February March April May June July August September October November December"
              .split(" "));
  private static final List<String> WEEKDAYS =
      List.of("Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" "));

  private static final String LETTERS = "yMdEHhamsSX";
  private static final List<ChronoField> FIELDS =
      List.of(
          YEAR,
          MONTH_OF_YEAR,
          DAY_OF_MONTH,
          DAY_OF_WEEK,
          HOUR_OF_DAY,
          CLOCK_HOUR_OF_AMPM,
          AMPM_OF_DAY,
          MINUTE_OF_HOUR,
          SECOND_OF_MINUTE,
          NANO_OF_SECOND,
          OFFSET_SECONDS);
  private static final List<String> PARTS =
      List.of(
          "year,month,day,weekday,hour,hour,half of the day,minute,second,fraction,offset"
              .split(","));

  /** What is usually meant by a letter that has another meaning. */
  private static final Map<Character, String> SLIPS =
      Map.of(
          'Y', "Y is the year of a week. Write yyyy.",
          'D', "D is the day of the year. Write dd.",
          'u', "Write yyyy, which means the same here.",
          'y', "Write yyyy or yy.",
          'E', "Write EEE or EEEE.",
          'T', "Write 'T' for the letter itself.");

  private final String pattern;
  private final Source source;
  private final boolean anyCase;
  private final List<TimeElement> elements = new ArrayList<>();

  /** Where each field stands in the pattern. */
  private final Map<ChronoField, Integer> fields = new LinkedHashMap<>();

  private DatePatterns(String pattern, Source source, boolean anyCase) {
    this.pattern = pattern;
    this.source = source;
    this.anyCase = anyCase;
  }

  /** Returns the form that the type's own {@code toString} has, for the years 0 to 9999. */
  public static TimeForm iso(TimeKind kind) {
    DatePatterns reader = new DatePatterns("", Source.of(""), /* anyCase= */ false);
    String date = kind.holds(YEAR) ? "yyyy-MM" : "--MM";
    Function<String, List<TimeElement>> texts =
        text ->
            text.isEmpty()
                ? List.of()
                : List.of(new TimeElement.Word(null, List.of(text), /* anyCase= */ false));
    if (kind.holds(MONTH_OF_YEAR)) {
      reader.read(kind.holds(DAY_OF_MONTH) ? date + "-dd" : date, texts);
    }
    if (kind.holds(HOUR_OF_DAY)) {
      if (kind != TimeKind.TIME) {
        reader.elements.add(new TimeElement.Word(null, List.of("T"), /* anyCase= */ true));
      }
      reader.read("HH:mm", texts);
      reader.elements.add(new TimeElement.Seconds(kind != TimeKind.INSTANT));
    }
    if (kind.holds(OFFSET_SECONDS)) {
      reader.elements.add(new TimeElement.Offset("Zz", 3, kind == TimeKind.INSTANT ? 6 : 3, 9));
    }
    return new TimeForm(kind, "", List.copyOf(reader.elements), 0, 9999, 1, 1);
  }

  /**
   * Returns the form of a pattern.
   *
   * @param declared null for the type that has just the pattern's parts
   * @param texts gives the elements for a text between two parts
   */
  public static TimeForm parse(
      String pattern,
      Source source,
      @Nullable TimeKind declared,
      boolean anyCase,
      Function<String, List<TimeElement>> texts) {
    DatePatterns reader = new DatePatterns(pattern, source, anyCase);
    if (pattern.length() > LONGEST) {
      throw reader.refusal(
          LONGEST, "has more than " + LONGEST + " characters", "Move its text out of the field.");
    }
    reader.read(pattern, texts);
    TimeKind kind =
        declared != null
            ? declared
            : Stream.of(TimeKind.values())
                .filter(each -> reader.fields.keySet().stream().allMatch(each::holds))
                .findFirst()
                .orElseThrow();
    reader.checkParts(kind);
    return reader.formOf(kind);
  }

  private void read(String pieces, Function<String, List<TimeElement>> texts) {
    StringBuilder text = new StringBuilder();
    for (Matcher piece = PIECE.matcher(pieces); piece.find(); ) {
      String quoted = piece.group(3);
      if (piece.group(1) != null) {
        elements.addAll(texts.apply(text.toString()));
        text.setLength(0);
        elements.add(elementOf(piece.group(1), piece.start()));
      } else if ("'[]{#".contains(piece.group())) {
        throw refusal(
            piece.start(),
            "has a " + piece.group() + " that is not closed or not supported",
            "Put it between two ' for the character itself. For an optional part, write choices of two fields.");
      } else {
        text.append(
            Escapes.remove(
                quoted == null
                    ? piece.group()
                    : quoted.isEmpty() ? "'" : quoted.replace("''", "'")));
      }
    }
    elements.addAll(texts.apply(text.toString()));
  }

  private TimeElement elementOf(String run, int at) {
    char letter = run.charAt(run.length() - 1);
    int count = run.length();
    if (!SUPPORTED.matcher(run).matches()) {
      throw refusal(
          at,
          "has " + run + ", which is not supported",
          SLIPS.getOrDefault(letter, "").concat(" ").stripLeading() + converter());
    }
    ChronoField field = FIELDS.get(LETTERS.indexOf(letter == 'x' || letter == 'Z' ? 'X' : letter));
    if (fields.put(field, at) != null) {
      throw refusal(
          at,
          "has the " + partOf(field) + " twice",
          "MM is the month, and mm the minute. Keep each part once.");
    }
    if (field == OFFSET_SECONDS) {
      int step = count == 3 && letter != 'Z' ? 3 : 2;
      return new TimeElement.Offset(
          letter != 'X' ? "" : anyCase ? "Zz" : "Z",
          step,
          count == 1 && letter != 'Z' ? 3 : 3 + step,
          3 + step);
    }
    if (letter == 'a' || letter == 'E' || (letter == 'M' && count > 2)) {
      List<String> names = letter == 'a' ? List.of("AM", "PM") : letter == 'E' ? WEEKDAYS : MONTHS;
      return new TimeElement.Word(
          field,
          names.stream().map(name -> count == 3 ? name.substring(0, 3) : name).toList(),
          anyCase);
    }
    if (run.equals("ppd")) {
      // Lenient blanks would take the padding, so they stand in for it.
      boolean followsGap =
          !elements.isEmpty() && elements.get(elements.size() - 1) instanceof TimeElement.Gap;
      return new TimeElement.Digits(field, followsGap ? 0 : 2, followsGap ? '0' : ' ', 0);
    }
    return new TimeElement.Digits(field, count == 1 && letter != 'S' ? 0 : count, '0', 0);
  }

  private String converter() {
    return "Other letters need a spec and a @TextConverter: final class TimeText { static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern(\""
        + Wording.visible(Escapes.add(Escapes.remove(pattern), "\""))
        + "\", Locale.ENGLISH); static T parse(String text) { return FORM.parse(text, T::from); } static String format(T value) { return FORM.format(value); } }, with your type for T.";
  }

  private void checkParts(TimeKind kind) {
    String type = kind.type.getSimpleName();
    boolean lacksMonth = kind.holds(MONTH_OF_YEAR) && !fields.containsKey(MONTH_OF_YEAR);
    if (fields.containsKey(MINUTE_OF_HOUR) && lacksMonth) {
      throw refusal(MINUTE_OF_HOUR, "has a minute but no month", "Write MM for the month.");
    }
    fields.forEach(
        (field, at) -> {
          if (!kind.holds(field)) {
            throw refusal(
                at,
                "has the " + partOf(field) + ", which " + type + " would lose",
                "Use a type that holds it, or move it to a field of its own.");
          }
        });
    if (fields.containsKey(CLOCK_HOUR_OF_AMPM)
        ? !fields.containsKey(AMPM_OF_DAY) || fields.containsKey(HOUR_OF_DAY)
        : fields.containsKey(AMPM_OF_DAY)) {
      throw refusal(
          fields.containsKey(CLOCK_HOUR_OF_AMPM) ? CLOCK_HOUR_OF_AMPM : AMPM_OF_DAY,
          "mixes the clocks of 12 and 24 hours",
          "Write HH for 24 hours, or hh and a for 12.");
    }
    List<ChronoField> needs = new ArrayList<>(kind.needs);
    needs.removeIf(field -> field == HOUR_OF_DAY && fields.containsKey(CLOCK_HOUR_OF_AMPM));
    needs.addAll(fields.containsKey(SECOND_OF_MINUTE) ? List.of(MINUTE_OF_HOUR) : List.of());
    needs.addAll(fields.containsKey(NANO_OF_SECOND) ? List.of(SECOND_OF_MINUTE) : List.of());
    needs.removeAll(fields.keySet());
    if (!needs.isEmpty()) {
      ChronoField lack = needs.get(0);
      String letter = String.valueOf(LETTERS.charAt(FIELDS.indexOf(lack)));
      throw refusal(
          0,
          "lacks the " + partOf(lack) + ", which " + type + " needs",
          "Add "
              + letter.repeat(lack == YEAR ? 4 : lack == OFFSET_SECONDS ? 3 : 2)
              + ", or use a type without it"
              + (lack == YEAR ? ", such as a MonthDay and a LocalTime." : "."));
    }
  }

  /** A number of varying width leaves the digits of those right after it, as the JDK's does. */
  private TimeForm formOf(TimeKind kind) {
    long unit =
        fields.containsKey(SECOND_OF_MINUTE)
            ? 1_000_000_000L
            : fields.containsKey(MINUTE_OF_HOUR)
                ? 60_000_000_000L
                : kind.holds(HOUR_OF_DAY) ? 3_600_000_000_000L : 1;
    int firstYear = 0;
    for (int i = 0; i < elements.size(); i++) {
      int next = i + 1;
      if (elements.get(i) instanceof TimeElement.Digits digits) {
        firstYear = Math.max(firstYear, digits.base());
        unit = digits.field() == NANO_OF_SECOND ? digits.unit() : unit;
        int reserved = 0;
        for (;
            digits.width() == 0
                && next < elements.size()
                && elements.get(next) instanceof TimeElement.Digits fixed
                && fixed.width() > 0
                && fixed.pad() == '0';
            next++) {
          reserved += fixed.width();
        }
        elements.set(
            i, new TimeElement.Digits(digits.field(), digits.width(), digits.pad(), reserved));
      }
      Expr rest =
          Expr.concat(
              elements.subList(next, elements.size()).stream().map(TimeElement::expr).toList());
      if (Properties.of(rest).firsts().intersects(CharSet.of(elements.get(i).extensions()))) {
        throw refusal(
            0,
            "has a part of varying length that runs into the next",
            "Give it a fixed length, as in dd or XX, or put a separator after it.");
      }
    }
    int lastYear = firstYear == 0 ? 9999 : 2099;
    int offsetUnit = fields.containsKey(OFFSET_SECONDS) ? 60 : 1;
    return new TimeForm(
        kind, pattern, List.copyOf(elements), firstYear, lastYear, unit, offsetUnit);
  }

  private static String partOf(ChronoField field) {
    return PARTS.get(FIELDS.indexOf(field));
  }

  private PatternException refusal(ChronoField field, String cause, String fix) {
    return refusal(fields.getOrDefault(field, 0), cause, fix);
  }

  private PatternException refusal(int at, String cause, String fix) {
    return TemplateError.BAD_DATE_PATTERN.advising(
        fix, new Source(source.pattern(), source.offset() + at), cause);
  }
}
