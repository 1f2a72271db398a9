package dev.precast.processor.read.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.form.TimeKind;
import dev.precast.engine.internal.template.tree.ValueType;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The JDK's types that are converted from a text. Looking for a parser by name would give another
 * one on each JDK, and some of those accept wrong texts or ask the network.
 */
final class JdkTypes {
  private static final Pattern PACKAGES =
      Pattern.compile(
          "(?:java|jdk|javax\\.(?:crypto|management|naming|net|security|sql|swing|xml))(?:\\..*)?");

  private static final CharSet IN_ZONE =
      new CharSet.Builder()
          .add('0', '9')
          .add('A', 'Z')
          .add('a', 'z')
          .add(CharSet.of("+-./:_~"))
          .build();

  private static final Map<JavaType, Binding.Parsed> BINDINGS =
      Stream.of(
              parsed(Duration.class, Binding.Form.TO_STRING),
              parsed(Instant.class, Binding.Form.TO_STRING),
              parsed(LocalDate.class, Binding.Form.TO_STRING),
              parsed(LocalDateTime.class, Binding.Form.ISO_LOCAL_DATE_TIME),
              parsed(LocalTime.class, Binding.Form.ISO_LOCAL_TIME),
              parsed(MonthDay.class, Binding.Form.TO_STRING),
              parsed(OffsetDateTime.class, Binding.Form.ISO_OFFSET_DATE_TIME),
              parsed(OffsetTime.class, Binding.Form.ISO_OFFSET_TIME),
              parsed(Period.class, Binding.Form.TO_STRING),
              parsed(Year.class, Binding.Form.TO_STRING),
              parsed(YearMonth.class, Binding.Form.TO_STRING),
              parsed(ZonedDateTime.class, Binding.Form.ISO_ZONED_DATE_TIME),
              by("of", JavaType.of(ZoneId.class), Binding.Form.TO_STRING),
              by("of", JavaType.of(ZoneOffset.class), Binding.Form.TO_STRING),
              by("create", JavaType.of(URI.class), Binding.Form.TO_STRING),
              by("fromString", JavaType.of(UUID.class), Binding.Form.CANONICAL),
              by("forLanguageTag", JavaType.of(Locale.class), Binding.Form.LANGUAGE_TAG),
              by(
                  "parse",
                  new JavaType.Named("java.lang", "Runtime.Version", List.of()),
                  Binding.Form.TO_STRING))
          .collect(Collectors.toMap(Binding.Parsed::type, binding -> binding));

  /** The characters of the types that need their slashes. */
  private static final Map<JavaType, CharSet> ALPHABETS =
      Map.of(
          JavaType.of(URI.class),
              CharSet.of("\"<>\\^`{|}").union(CharSet.range(0, ' ')).complement(),
          JavaType.of(ZoneId.class), IN_ZONE,
          JavaType.of(ZonedDateTime.class), IN_ZONE.union(CharSet.of("[]")));

  private static final Map<String, String> REPLACEMENTS =
      Map.ofEntries(
          Map.entry("java.sql.Date", "LocalDate"),
          Map.entry("java.sql.Time", "LocalTime"),
          Map.entry("java.sql.Timestamp", "LocalDateTime or Instant"),
          Map.entry("java.util.Date", "Instant"),
          Map.entry("java.util.Calendar", "ZonedDateTime"),
          Map.entry("java.util.TimeZone", "ZoneId"),
          Map.entry("java.net.URL", "URI"));

  private JdkTypes() {}

  static boolean includes(JavaType type) {
    return type instanceof JavaType.Named named && PACKAGES.matcher(named.packageName()).matches();
  }

  static Optional<Binding.Parsed> bindingOf(JavaType type) {
    return Optional.ofNullable(BINDINGS.get(type));
  }

  /** Returns what a field without a spec reads, for any type that is converted from a text. */
  static ValueType valueTypeOf(JavaType type) {
    for (TimeKind kind : TimeKind.values()) {
      if (type.is(kind.type)) {
        return new ValueType.Time(kind);
      }
    }
    CharSet alphabet = ALPHABETS.get(type);
    return alphabet == null ? ValueType.Plain.TEXT : new ValueType.Slashed(alphabet);
  }

  /** Returns what to declare in place of a type that has no binding. */
  static String replacementFor(JavaType.Named type) {
    return REPLACEMENTS.getOrDefault(type.packageName() + "." + type.label(), "String");
  }

  private static Binding.Parsed parsed(Class<?> type, Binding.Form form) {
    return new Binding.Parsed(
        JavaType.of(type), JavaType.of(type), "parse", /* takesCharSequence= */ true, null, form);
  }

  private static Binding.Parsed by(String method, JavaType.Named type, Binding.Form form) {
    return new Binding.Parsed(type, type, method, /* takesCharSequence= */ false, null, form);
  }
}
