package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each type of component, by parse steps and by the general reader, against the JDK's parsers. */
class TemplateTypesTest {
  /**
   * A component, and texts for it, divided by blanks.
   *
   * @param unconvertible match, but have no value
   */
  private record Row(
      String type,
      String field,
      Function<String, Object> answer,
      String good,
      String refused,
      String unconvertible) {
    String name() {
      return field.replaceFirst("^\\{(?:,\\W\\{)?(\\w+).*", "$1");
    }
  }

  private static final String INTS = "0 +0 +7 007 2147483647 -2147483648 -0002147483648";
  private static final String NO_INTS =
      "-0 -00 2147483648 -2147483649 4294967297 1.0 - +-1 \u0663 ";
  private static final String DOUBLES =
      "0 -0.0 2. .5 +1e3 1E-7 0.1 4.9e-324 1e-999 9007199254740993 1.7976931348623157e308 2.2250738585072011e-308";
  private static final String NO_DOUBLES = "NaN Infinity . 1e e1 0x1p3 1d 1f ";

  /** Named like the variables of generated code. */
  private static final List<Row> ROWS =
      List.of(
          new Row("int", "{item}", Integer::parseInt, INTS, NO_INTS, ""),
          new Row("Integer", "{items}", Integer::valueOf, INTS, NO_INTS, ""),
          new Row(
              "long",
              "{log}",
              Long::parseLong,
              "1 9223372036854775807 -9223372036854775808",
              "9223372036854775808 -9223372036854775809 18446744073709551617",
              ""),
          new Row("short", "{out}", Short::parseShort, "1 32767 -32768", "32768 -32769 65537", ""),
          new Row("Short", "{at:1..}", Short::valueOf, "1 32767", "32768 0 01", ""),
          new Row("byte", "{count}", Byte::parseByte, "1 127 -128 +000127", "128 -129 257", ""),
          new Row(
              "Byte",
              "{separator:00..7f;radix=16}",
              t -> Byte.valueOf(t, 16),
              "00 7F 0a",
              "80 7",
              ""),
          new Row(
              "BigInteger",
              "{string}",
              BigInteger::new,
              "1 +0 +01 -123456789012345678901234567890",
              "-0 1.0 1e3",
              "1".repeat(10_001)),
          new Row("BigInteger", "{search:01..99}", BigInteger::new, "01 99", "1 100", ""),
          new Row(
              "BigDecimal",
              "{found}",
              BigDecimal::new,
              "1 -0.0 +01.50 123456789012345678901234567890.5",
              "1. .5 1e3",
              "1".repeat(10_001)),
          new Row("double", "{e}", Double::parseDouble, DOUBLES, NO_DOUBLES, "1e309 -1e999"),
          new Row(
              "Double",
              "{value:-90..90}",
              Double::valueOf,
              "0 -90 52.520008 0.0000001 0.1234567890123456789012",
              "90.01 1e1",
              ""),
          new Row(
              "float",
              "{refusal}",
              Float::parseFloat,
              "0 -0 .1 1.00000017881393421514957253748434595763683319091796875001 3.4028235e38 1e-45",
              NO_DOUBLES,
              "3.5e38"),
          new Row(
              "Float", "{mark:0..1;scale=0..3}", Float::valueOf, "0 0.1 1.000", "0.0001 1.001", ""),
          new Row("boolean", "{text}", Boolean::parseBoolean, "true false", "TRUE 1 ", ""),
          new Row("Boolean", "{index:.on,}", t -> !t.isEmpty(), ".on ", "on true", ""),
          new Row(
              "TimeUnit",
              "{start}",
              TimeUnit::valueOf,
              "DAYS NANOSECONDS MINUTES",
              "days DAY ",
              ""),
          new Row(
              "UUID",
              "{end}",
              UUID::fromString,
              "123e4567-e89b-12d3-a456-426614174000 FFFFFFFF-ffff-FFFF-ffff-FFFFFFFFFFFF",
              "1-1-1-1-1 123e4567-e89b-12d3-a456-42661417400g",
              ""),
          new Row(
              "LocalDate",
              "{day}",
              LocalDate::parse,
              "2024-02-29 0000-02-29 9999-12-31 2000-02-29",
              "1900-02-29 2023-04-31 2023-13-01 2023-1-01",
              ""),
          new Row(
              "Instant",
              "{other}",
              Instant::parse,
              "2024-01-01T00:00:00Z 2024-01-01T02:00:00.5+02:00",
              ".. 2024-01-01",
              "2023-02-29T00:00:00Z"),
          new Row("Duration", "{took}", Duration::parse, "PT1S P2D -PT0.5S", ".", "1s"),
          new Row(
              "YearMonth",
              "{month:{0000..9999}-{00..99}}",
              YearMonth::parse,
              "2024-01",
              "2024-1",
              "2024-13"),
          new Row("URI", "{link:*}", URI::create, "mailto:a@b.example a?b#c", "..", "a^b"),
          new Row(
              "Optional<Integer>",
              "{,#{maybe}}",
              t -> t.isEmpty() ? Optional.empty() : Optional.of(Integer.valueOf(t.substring(1))),
              "#1 #-07 ",
              "# 1",
              ""),
          new Row(
              "List<Short>",
              "{shorts;separator=,;count=0..3}",
              t -> t.isEmpty() ? List.of() : split(t, Short::valueOf),
              "1 1,-2,+3 ",
              "1, ,1 1,2,3,4 1,32768",
              ""),
          new Row(
              "List<String>",
              "{words;separator=,}",
              t -> split(t, each -> each),
              "a a,b.c,\u00e9",
              "a,,b a,.. ",
              ""),
          new Row(
              "List<Float>",
              "{floats;separator=,}",
              t -> split(t, Float::valueOf),
              "1 1,.5,2e3",
              "1,",
              "1,1e39"),
          new Row(
              "Map<TimeUnit, Long>",
              "{pairs:{key}:{value};separator=,}",
              t -> Map.ofEntries(Map.entry(TimeUnit.DAYS, 1L), Map.entry(TimeUnit.HOURS, 2L)),
              "DAYS:1,HOURS:2 HOURS:02,DAYS:+1",
              "DAYS DAYS:1,",
              "DAYS:1,DAYS:1"),
          new Row(
              "@TextConverter(Hex.class) int",
              "{hex}",
              t -> Integer.parseInt(t, 16),
              "ff -A",
              "..",
              "fg"),
          new Row(
              "@TextConverter(Hex.class) List<Integer>",
              "{hexes;separator=,}",
              t -> split(t, each -> Integer.valueOf(each, 16)),
              "ff a,B",
              "a,",
              "a,g"),
          new Row(
              "@TextConverter(Hex.class) Optional<Integer>",
              "{,#{maybeHex}}",
              t -> t.isEmpty() ? Optional.empty() : Optional.of(255),
              "#ff ",
              "#",
              "#g"),
          new Row(
              "@TextConverter(Sorted.class) Set<String>",
              "{set}",
              t -> new TreeSet<>(split(t, each -> each)),
              "b,a a,a",
              "..",
              ""),
          new Row(
              "@TextConverter(Letters.class) char[]",
              "{letters:[a-z]}",
              String::toCharArray,
              "a abc",
              "A",
              ""));

  /** One record for all rows would have too many steps to be read by them. */
  private static final List<List<Row>> GROUPS =
      List.of(ROWS.subList(0, 19), ROWS.subList(19, ROWS.size()));

  private static final String CONVERTERS =
      """
      final class Hex {
        static int parse(String text) throws java.io.IOException {
          if (text.contains("g")) { throw new java.io.IOException("no hex"); }
          return Integer.parseInt(text, 16);
        }
        static int parse(CharSequence text) { return 0; }
        static int parse(Object text) { return 0; }
        static String format(int value) throws java.io.IOException {
          if (value == 0xbad) { throw new java.io.IOException("bad"); }
          return Integer.toString(value, 16);
        }
        static String format(long value) { return "0"; }
        static String format(Object value) { return "0"; }
      }
      """;

  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  recordOf("Steps", 0),
                  recordOf("Steps", 1),
                  recordOf("General", 0),
                  recordOf("General", 1),
                  "package p; " + CONVERTERS,
                  """
                  package p; import java.util.*;
                  final class Sorted {
                    static Set<String> parse(CharSequence text) { return new TreeSet<>(Arrays.asList(text.toString().split(","))); }
                    static String format(Set<String> value) throws java.io.IOException { return String.join(",", value); }
                  }
                  """,
                  """
                  package p; final class Letters {
                    static char[] parse(String text) throws Exception, AssertionError { return text.toCharArray(); }
                    static String format(char[] value) { return new String(value); }
                  }
                  """))
          .succeeded();

  @TestFactory
  Stream<DynamicTest> eachTypeReadsAsItsOwnParserDoes() {
    return Stream.of("Steps", "General")
        .flatMap(
            reader ->
                ROWS.stream()
                    .map(row -> dynamicTest(reader + " " + row.type, () -> check(reader, row))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Steps", "General"})
  void collectionsKeepTheirOrderAndCannotBeChanged(String reader) {
    Loaded lookup = lookupFor(reader, "pairs");
    for (String pairs : List.of("DAYS:1,HOURS:2,SECONDS:3", "SECONDS:3,DAYS:1,HOURS:2")) {
      Object value = lookup.call("parse", textWith("pairs", pairs));

      Map<?, ?> map = (Map<?, ?>) Loaded.read(value, "pairs");
      assertThat(map.toString()).isEqualTo("{" + pairs.replace(":", "=").replace(",", ", ") + "}");
      assertThat((String) lookup.call("format", value)).contains("/" + pairs + "/");
      assertThrows(UnsupportedOperationException.class, map::clear);
      assertThrows(
          UnsupportedOperationException.class, ((List<?>) Loaded.read(value, "words"))::clear);
    }
  }

  @ParameterizedTest
  @CsvSource({"Steps0, false", "Steps1, false", "General0, true", "General1, true"})
  void bothReadersAreTried(String type, boolean isGeneral) {
    assertThat(BUILD.load("p." + type + "Lookup").source().contains("class GeneralReader"))
        .isEqualTo(isGeneral);
  }

  @Test
  void whatAConvertersFormatThrowsIsTheCauseOfTheRefusal() {
    Loaded lookup = lookupFor("Steps", "hex");
    Object value = lookup.call("parse", textWith("hex", "bad"));

    IllegalArgumentException refusal =
        assertThrows(IllegalArgumentException.class, () -> lookup.call("format", value));

    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo("hex must be a value that Hex.format can write.");
    assertThat(refusal).hasCauseThat().isInstanceOf(IOException.class);
  }

  private static void check(String reader, Row row) {
    Loaded lookup = lookupFor(reader, row.name());
    for (String part : row.good.split(" ", -1)) {
      String text = textWith(row.name(), part);
      Object value = lookup.call("parse", text);
      Object readBack = lookup.call("parse", lookup.call("format", value));

      assertWithMessage(part).that(lookup.matches(text)).isTrue();
      assertWithMessage(part).that(lookup.pattern().matcher(text).matches()).isTrue();
      for (Object each : List.of(value, readBack)) {
        Object actual = Loaded.read(each, row.name());
        assertWithMessage(part).that(actual).isEqualTo(row.answer.apply(part));
      }
    }
    for (String part : row.refused.split(" ", -1)) {
      String text = textWith(row.name(), part);
      assertWithMessage(part).that(lookup.matches(text)).isFalse();
      assertWithMessage(part).that(lookup.pattern().matcher(text).matches()).isFalse();
      assertWithMessage(part).that(lookup.call("find", text)).isEqualTo(Optional.empty());
      assertThrows(IllegalArgumentException.class, () -> lookup.call("parse", text));
    }
    for (String part : row.unconvertible.isEmpty() ? new String[0] : row.unconvertible.split(" ")) {
      String text = textWith(row.name(), part);
      assertThat(lookup.matches(text)).isTrue();
      assertThat(lookup.call("find", text)).isEqualTo(Optional.empty());
      assertThat(assertThrows(IllegalArgumentException.class, () -> lookup.call("parse", text)))
          .hasMessageThat()
          .containsMatch("\\b" + row.name() + "(\\[1])? ");
    }
  }

  private static String textWith(String name, String part) {
    return GROUPS.get(groupOf(name)).stream()
        .map(row -> row.name().equals(name) ? part : row.good.split(" ", -1)[0])
        .collect(joining("/", "a=b/", ""));
  }

  private static int groupOf(String name) {
    return GROUPS.get(0).stream().anyMatch(row -> row.name().equals(name)) ? 0 : 1;
  }

  private static Loaded lookupFor(String reader, String name) {
    return BUILD.load("p." + reader + groupOf(name) + "Lookup");
  }

  private static String recordOf(String reader, int group) {
    List<Row> rows = GROUPS.get(group);
    return """
        package p; import java.math.*; import java.net.URI; import java.time.*; import java.util.*;
        import java.util.concurrent.TimeUnit;
        @TextTemplate("%s={tail:[a-z=];length=1..9}/%s") record %s(String head, String tail, %s) {}
        """
        .formatted(
            reader.equals("Steps") ? "{head:[a-z]}" : "{head:[a-z=];shortest}",
            rows.stream().map(Row::field).collect(joining("/")),
            reader + group,
            rows.stream().map(row -> row.type + " " + row.name()).collect(joining(", ")));
  }

  private static List<Object> split(String text, Function<String, Object> item) {
    return Arrays.stream(text.split(",", -1)).map(item).toList();
  }
}
