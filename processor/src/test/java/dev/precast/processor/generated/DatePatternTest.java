package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Texts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the generated class and the engine with the strict, English {@code DateTimeFormatter}.
 */
class DatePatternTest {
  private static final long SEED = Long.getLong("precast.seed", 1);
  private static final List<String> DATES =
      List.of(
          "yyyy-MM-dd",
          "yyyyMMdd",
          "d/M/yy",
          "dd.MMM.yyyy",
          "MMMM d, yyyy",
          "EEE, dd MMM yyyy",
          "EEEE MMM ppd ''yy",
          "Mddyy");
  private static final List<String> TIMES =
      List.of(
          "HH",
          "H:m:s",
          "HH:mm",
          "Hmm",
          "HHmmssSSS",
          "h:mm a",
          "a hh:mm:ss",
          "HH:mm:ss,S",
          "HH:mm:ss.SSSS",
          "H'h'mm:ss.SSSSSSSSS");
  private static final List<String> OFFSETS =
      List.of("X", "XX", "XXX", " x", "xx", " xxx", " Z", "ZZZ");
  private static final List<String> JOINTS = List.of("'T'", " ", ":", " 'o''clock' ");

  /** An empty pattern stands for the ISO form. */
  private record Case(Class<?> type, String pattern) {
    String template() {
      return "{at:"
          + type.getSimpleName()
          + (pattern.isEmpty() ? "" : ";pattern=" + pattern)
          + "} {rest:[#]}";
    }

    Optional<Object> oracle(String text) {
      try {
        Object parsed =
            pattern.isEmpty()
                ? type.getMethod("parse", CharSequence.class).invoke(null, text)
                : formatter().parse(text);
        return Optional.of(type.getMethod("from", TemporalAccessor.class).invoke(null, parsed));
      } catch (DateTimeException | ReflectiveOperationException refusal) {
        return Optional.empty();
      }
    }

    DateTimeFormatter formatter() {
      return DateTimeFormatter.ofPattern(pattern.replace('y', 'u'), Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    }
  }

  @Test
  void readsAndWritesAsTheFormatterDoes() throws ReflectiveOperationException {
    Random random = new Random(SEED);
    List<Case> cases = cases(random);
    Build build =
        Build.of(
                Texts.times(
                        cases.size(),
                        i ->
                            "package p; @TextTemplate(\""
                                + cases.get(i).template()
                                + "\") interface T"
                                + i
                                + " {}")
                    .toArray(String[]::new))
            .succeeded();
    int refused = 0;
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Loaded lookup = build.load("p.T" + i + "Lookup");
      Template engine = Template.compile(each.template());
      assertThat(lookup.source().lines().count()).isAtMost(700);
      assertThat(lookup.source()).doesNotContain("GeneralReader");
      for (int k = 0; k < 40; k++) {
        OffsetDateTime moment = moment(random);
        Object exact = each.type.getMethod("from", TemporalAccessor.class).invoke(null, moment);
        String text = each.pattern.isEmpty() ? exact.toString() : each.formatter().format(moment);
        each.oracle(text).ifPresent(value -> checkWriting(each, lookup, engine, value));
        checkReading(each, lookup, engine, text);
        for (int spoils = 0; spoils < 12; spoils++) {
          refused += checkReading(each, lookup, engine, spoiled(text, random)) ? 0 : 1;
        }
      }
    }
    assertThat(refused).isGreaterThan(200 * cases.size());
  }

  private static boolean checkReading(Case each, Loaded lookup, Template engine, String text) {
    String line = text + " #";
    Optional<Object> found =
        ((Optional<?>) lookup.call("find", line)).map(fields -> Loaded.read(fields, "at"));
    assertWithMessage("engine: %s on %s", each, text)
        .that(engine.find(line).map(fields -> fields.asMap().get("at")))
        .isEqualTo(found);
    assertWithMessage("regex: %s on %s", each, text)
        .that(lookup.pattern().matcher(line).matches())
        .isEqualTo(lookup.matches(line));
    assertThat(engine.matches(line)).isEqualTo(lookup.matches(line));
    // The JDK also takes a signed year, a point without a fraction, 24:00 and a leap second.
    boolean isLaxInJdk =
        each.oracle(text).filter(value -> value.toString().matches("[+-]\\d.*")).isPresent()
            || (each.pattern.isEmpty() && text.matches(".*(\\.(?!\\d)|T24|59:60).*"));
    boolean isMissedByJdk = each.pattern.endsWith(" x") && text.matches(".*\\+00\\d\\d");
    if (!isLaxInJdk && !isMissedByJdk) {
      assertWithMessage("%s on %s", each, text).that(found).isEqualTo(each.oracle(text));
    }
    return found.isPresent();
  }

  private static void checkWriting(Case each, Loaded lookup, Template engine, Object value) {
    String line = (String) lookup.call("format", value, "#");
    TemporalAccessor inUtc =
        value instanceof Instant instant
            ? instant.atOffset(ZoneOffset.UTC)
            : (TemporalAccessor) value;
    String expected =
        each.pattern.isEmpty()
            ? value.toString().replaceFirst("(?<=^|T)(\\d\\d:\\d\\d)(?!:)", "$1:00")
            : each.formatter().format(inUtc);

    assertWithMessage("%s", each).that(line).isEqualTo(expected + " #");
    assertThat(engine.format(Map.of("at", value, "rest", "#"))).isEqualTo(line);
  }

  private static List<Case> cases(Random random) {
    List<Case> cases = new ArrayList<>();
    Stream.of(
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            Instant.class,
            YearMonth.class,
            MonthDay.class)
        .forEach(type -> cases.add(new Case(type, "")));
    cases.addAll(List.of(new Case(YearMonth.class, "MM/yy"), new Case(MonthDay.class, "MMM ppd")));
    DATES.forEach(date -> cases.add(new Case(LocalDate.class, date)));
    TIMES.forEach(time -> cases.add(new Case(LocalTime.class, time)));
    for (String offset : OFFSETS) {
      String local = oneOf(DATES, random) + oneOf(JOINTS, random) + oneOf(TIMES, random);
      cases.add(
          new Case(random.nextBoolean() ? Instant.class : OffsetDateTime.class, local + offset));
      cases.add(
          new Case(
              LocalDateTime.class,
              oneOf(TIMES, random) + oneOf(JOINTS, random) + oneOf(DATES, random)));
    }
    return cases;
  }

  private static String oneOf(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }

  private static OffsetDateTime moment(Random random) {
    int[] units = {1, 1_000, 1_000_000, 1_000_000_000};
    int unit = units[random.nextInt(units.length)];
    return LocalDate.of(2001, 1, 1)
        .plusDays(random.nextInt(35_000))
        .atTime(
            random.nextInt(24),
            random.nextInt(60),
            random.nextBoolean() ? 0 : random.nextInt(60),
            random.nextInt(1_000_000_000) / unit * unit)
        .atOffset(
            ZoneOffset.ofTotalSeconds(random.nextInt(3) == 0 ? 0 : random.nextInt(-72, 73) * 900));
  }

  private static String spoiled(String text, Random random) {
    String others = "00112339 :.-+ZzTa\u0661";
    int at = random.nextInt(text.length());
    String other = String.valueOf(others.charAt(random.nextInt(others.length())));
    return switch (random.nextInt(4)) {
      case 0 -> text.substring(0, at) + text.substring(at + 1);
      case 1 -> text.substring(0, at) + other + text.substring(at);
      case 2 -> text.substring(0, at);
      default -> text.substring(0, at) + other + text.substring(at + 1);
    };
  }

  @Test
  void aLogLineNeedsNoSpec() {
    Build build =
        Build.of(
                17,
                List.of(
                    """
        package p; import java.time.*; import java.util.*;
        interface T {
          @TextTemplate("{at} [{level:[A-Z]}] {message:**}") record Line(Instant at, String level, String message) {}
          @TextTemplate(value = "{day;pattern=MMM ppd} {time}: {n}", lenientSpaces = true, ignoreCase = true) record Loose(MonthDay day, LocalTime time, int n) {}
          @TextTemplate(value = "{days;pattern=EEE d.M.yy;separator=, }", search = true) record Days(List<LocalDate> days) {}
          @TextTemplate("{a;shortest}-{at;pattern=HH:mm}-{b}") record General(String a, LocalTime at, String b) {}
        }
        """))
            .succeeded();
    Loaded days = build.load("p.TDaysLookup");
    Loaded general = build.load("p.TGeneralLookup");

    assertThat(
            build
                .load("p.TLineLookup")
                .call("parse", "2026-01-02T03:04:05.6+01:00 [INFO] a [b] c")
                .toString())
        .isEqualTo("Line[at=2026-01-02T02:04:05.600Z, level=INFO, message=a [b] c]");
    assertThat(build.load("p.TLooseLookup").call("parse", "jUN   9\t09:15:7 ").toString())
        .isEqualTo("Loose[day=--06-09, time=09:15, n=7]");
    assertThat(days.call("searchAll", "on Thu 1.1.26, Fri 2.1.26 and Mon 3.1.26.").toString())
        .isEqualTo("[Days[days=[2026-01-01, 2026-01-02]]]");
    assertThat(days.matches("Mon 3.1.26")).isTrue();
    assertThat(messageOf(() -> days.call("parse", "Thu 1.1.26, Mon 3.1.26")))
        .endsWith("days[1] does not exist: 2026-01-03 is a SATURDAY.");
    assertThat(messageOf(() -> days.call("format", List.of(LocalDate.of(1999, 1, 1)))))
        .isEqualTo("days[0] must be in the years 2000 to 2099, but is \"1999-01-01\".");
    assertThat(general.call("parse", "a-b-09:15-c").toString())
        .isEqualTo("General[a=a-b, at=09:15, b=c]");
    assertThat(messageOf(() -> general.call("format", "a", LocalTime.of(9, 15, 1), "b")))
        .contains("truncatedTo(ChronoUnit.MINUTES)");
    assertThat(messageOf(() -> build.load("p.TLineLookup").call("format", Instant.MAX, "A", "b")))
        .startsWith("at must be in the years 0 to 9999");
    assertThat(messageOf(() -> build.load("p.TLineLookup").call("parse", "2026-01-02 [INFO] a")))
        .endsWith(
            "at must be a date and time, such as 2024-02-29T13:00:00Z, but is \"2026-01-02\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LocalDate     | YYYY-MM-dd         | Write yyyy.",
        "LocalDate     | yyyy-MM-DD         | Write dd.",
        "LocalDate     | yyyy-mm-dd         | Write MM for the month.",
        "LocalDateTime | yyyy-mm-dd HH:mm   | MM is the month, and mm the minute.",
        "LocalTime     | hh:mm              | Write HH for 24 hours",
        "LocalTime     | HH:mm a            | Write HH for 24 hours",
        "LocalTime     | HH:mm:SS           | lacks the second",
        "LocalDateTime | MMM ppd HH:mm:ss   | such as a MonthDay and a LocalTime",
        "Instant       | yyyy-MM-dd'T'HH'Z' | Add XXX",
        "LocalDateTime | yyyy-MM-dd HH Z    | has the offset, which LocalDateTime would lose",
        "LocalDate     | yyyy-ww            | DateTimeFormatter.ofPattern(\"yyyy-ww\", Locale.ENGLISH)",
        "LocalDate     | yyyyMd             | runs into the next",
        "LocalTime     | HH[:mm]            | has a [ that",
        "LocalTime     | HH 'h              | has a ' that",
        "MonthDay      | ''                 | lacks the month",
      })
  void aSlipDoesNotCompile(String type, String pattern, String advice) {
    String message = messageOf(() -> Template.compile("{at:" + type + ";pattern=" + pattern + "}"));

    assertThat(message).startsWith("[PrecastBadDatePattern]");
    assertThat(message).contains(advice);
  }

  @Test
  void withoutATypeThePatternDecides() {
    assertThat(
            Template.compile("{a;pattern=MM/yy} {b;pattern=dd.MM.yyyy HH\\;mm}")
                .parse("01/26 02.03.2026 04;05")
                .asMap())
        .containsExactly("a", YearMonth.of(2026, 1), "b", LocalDateTime.of(2026, 3, 2, 4, 5));
  }

  private static String messageOf(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }
}
