package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java side of templates: records, enums, and values that cannot be written. */
class TemplateRecordTest {
  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  """
          package p; public class T {
            @TextTemplate("db{db:0..3}.orders_{month:01..12}") record Table(int db, int month) {}
            @TextTemplate("{low:..}/{high:1..}/{wide:1..9}{,/{big:0..9}}") record Ends(int low, int high, long wide, Long big) {}
            @TextTemplate("{n:00..ff;radix=16}/{x:0..;scale=0..2}/{m:0..9}/") record Written(String n, String x, String m) {}
            @TextTemplate("{x:0..;scale=0..2}{,;{y:-1..1;scale=1}}") record Point(java.math.BigDecimal x, java.math.BigDecimal y) {}
            @TextTemplate("{a:0..}{,.{b:0..}+{c:[a-z]}{,.{d:0..}}}") record Version(int a, Integer b, String c, Integer d) {}
            @TextTemplate("{a:0..9}{b:0..9}") record Pair(int a, int b) {
              Pair { if (a > b) { throw new IllegalStateException("descends"); } }
            }
            @TextTemplate("{,{only}}") record Single(String only) {}
            @TextTemplate("{n:1..9}") record Digit(int n) {}
            @TextTemplate("{a:**;length=1}{b:**}") record Halves(String a, String b) {}
            @TextTemplate("{name}-{region:eu,us-{1..2},eu}-{rest:[a-z]}") record Late(String name, Region region, String rest) {}
            @TextTemplate("{region:eu,us-{1..2}}{,/{backup:us-2,eu}}") public record Site(Region region, Region backup) {}
            enum Region {
              SPARE, US_2, @Deprecated US_1, EU;
              static final Site HOME = TSiteLookup.parse("eu");
            }
            @TextTemplate("{0..255}.{0..255}") record Bare() {}
            static class Inner { @TextTemplate("{a:1..9}") protected record Optional(int a) {} }
            public static Object home() { return Region.HOME; }
            public static Object spare() { return TSiteLookup.format(Region.SPARE, null); }
          }
          """))
          .succeeded();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Table   | db1.orders_07              | Table[db=1, month=7]
      Ends    | -2147483648/2147483647/9/0 | Ends[low=-2147483648, high=2147483647, wide=9, big=0]
      Ends    | -1/1/1                     | Ends[low=-1, high=1, wide=1, big=null]
      Written | Ab/1.50/7/                 | Written[n=Ab, x=1.50, m=7]
      Point   | 1.50;-0.5                  | Point[x=1.50, y=-0.5]
      Version | 1.2+rc.3                   | Version[a=1, b=2, c=rc, d=3]
      Pair    | 12                         | Pair[a=1, b=2]
      Single  | ''                         | Single[only=null]
      Digit   | 7                          | Digit[n=7]
      Late    | x-us-1-a                   | Late[name=x, region=US_1, rest=a]
      Site    | us-1/eu                    | Site[region=US_1, backup=EU]
      Site    | eu/us-2                    | Site[region=EU, backup=US_2]
      InnerOptional | 3                    | Optional[a=3]
      """)
  void readsAndWritesTheRecord(String name, String text, String record) {
    Object fields = lookup(name).call("parse", text);
    assertThat(fields.toString()).isEqualTo(record);
    assertThat(lookup(name).call("find", text)).isEqualTo(Optional.of(fields));
    assertThat(lookup(name).call("format", fields)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2147483649/1/1", "2147483648/1/1", "0/2147483648/1", "0/4294967297/1"})
  void anOpenEndStopsAtTheLimitOfInt(String text) {
    assertThat(lookup("Ends").matches(text)).isFalse();
    assertThat(lookup("Ends").pattern().matcher(text).matches()).isFalse();
    assertThat(lookup("Ends").call("find", text)).isEqualTo(Optional.empty());
  }

  @Test
  void formatNamesTheFieldAtFault() {
    assertThat(refusalOf("Table", 1, 13))
        .isEqualTo("month must be a whole number from 1 to 12, padded to 2 digits, but is 13.");
    assertThat(refusalOf("Written", "fg", "1", "1")).matches("n must be .*, but is \"fg\"\\.");
    assertThat(refusalOf("Written", "ff", null, "1")).matches("x must be .*, but is missing\\.");
    assertThat(refusalOf("Written", "ff", "1".repeat(10_001), "1")).startsWith("x must be ");
    assertThat(refusalOf("Point", new BigDecimal("0.125"), null)).startsWith("x: 0.125 is not ");
    assertThat(refusalOf("Point", null, null)).matches("x must be .*, but is missing\\.");
    assertThat(refusalOf("Single", "..")).startsWith("only must be ");
    assertThat(refusalOf("Halves", "\ud83d", "\ude00"))
        .startsWith("b starts with half of a surrogate pair");
    assertThat(assertThrows(IllegalArgumentException.class, () -> BUILD.load("p.T").call("spare")))
        .hasMessageThat()
        .isEqualTo("region must be one of {eu,us-{1..2}}, but is \"SPARE\".");
  }

  @Test
  void anOptionalPartIsWrittenWholeOrNotAtAll() {
    assertThat(refusalOf("Version", 1, 2, null, null))
        .isEqualTo("b, c, d: give none, or b and c and maybe d. Given: b.");
    assertThat(refusalOf("Version", 1, null, "rc", null))
        .isEqualTo("b, c, d: give none, or b and c and maybe d. Given: c.");
    assertThat(refusalOf("Version", 1, null, null, 3))
        .isEqualTo("b, c, d: give none, or b and c and maybe d. Given: d.");
    assertThat(refusalOf("Version", 1, -2, "rc", null)).startsWith("b must be ");
    assertThat(lookup("Version").call("format", 1, null, null, null)).isEqualTo("1");
  }

  @Test
  void aDecimalOfTooManyDigitsMatchesButIsNotRead() {
    String text = "1".repeat(10_001);
    assertThat(lookup("Point").matches(text)).isTrue();
    assertThat(lookup("Point").call("find", text)).isEqualTo(Optional.empty());
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> lookup("Point").call("parse", text)))
        .hasMessageThat()
        .endsWith("is no valid Point: x has more than 10,000 digits.");
  }

  @Test
  void whatTheConstructorThrowsComesOut() {
    assertThat(lookup("Pair").matches("21")).isTrue();
    assertThrows(IllegalStateException.class, () -> lookup("Pair").call("parse", "21"));
    assertThrows(IllegalStateException.class, () -> lookup("Pair").call("find", "21"));
  }

  @Test
  void anEnumCanParseWhileItIsInitialized() {
    assertThat(BUILD.load("p.T").call("home").toString()).isEqualTo("Site[region=EU, backup=null]");
  }

  @Test
  void aTemplateWithoutFieldsOnlyMatches() {
    assertThat(lookup("Bare").matches("10.255")).isTrue();
    assertThat(lookup("Bare").matches("10.256")).isFalse();
    assertThat(Stream.of(lookup("Bare").type().getMethods()).map(Method::getName))
        .containsNoneOf("parse", "find", "format");
  }

  @Test
  void theUsersTypesMayHaveTheNamesOfOthers() {
    Build build =
        Build.of(
                17,
                List.of(
                    "enum Table { A, B }",
                    "enum Way { A, B }",
                    "enum Decimal { A, B }",
                    "package q; public enum Pattern { A, B }",
                    "@TextTemplate(\"{s:[s-]}-x-{t:[t-]}/{table:a,b}{way:a,b}{d:a,b}{q:a,b}{x:0..1;scale=1}\")"
                        + " record Optional(String s, String t, Table table, Way way, Decimal d, q.Pattern q, java.math.BigDecimal x) {}"))
            .succeeded();
    assertThat(build.load("OptionalLookup").call("parse", "s-x-t/abab0.5").toString())
        .isEqualTo("Optional[s=s, t=t, table=A, way=B, d=A, q=B, x=0.5]");
  }

  private static String refusalOf(String name, Object... values) {
    return assertThrows(IllegalArgumentException.class, () -> lookup(name).call("format", values))
        .getMessage();
  }

  private static Loaded lookup(String name) {
    return BUILD.load("p.T" + name + "Lookup");
  }
}
