package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message blames the part of a text that was spoiled. */
class TemplateFaultsTest {
  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  "@TextTemplate(\"ORD-{year}-{seq}\") record OrderId(int year, long seq) {}",
                  "@TextTemplate(value = \"{id},{name}\", delimiters = \",\") record Row(long id, String name) {}",
                  "@TextTemplate(\"{zone} {n}\") record Zoned(String zone, int n) {}",
                  "@TextTemplate(\"{h}:{m:00..59}\") record Offset(int h, int m) {}",
                  "@TextTemplate(\"{a:[^:];length=0..}:{b:**}\") record Pair(String a, String b) {}",
                  "@TextTemplate(\"{name}.{n:1..9}\") record Part(String name, int n) {}",
                  """
                  @TextTemplate("{{host:[a-z]}:{port:0..65535},{v6:{[a-z0-9]}\\\\:{[a-z0-9]}\\\\:{[a-z0-9]}}}")
                  record Peer(String host, Integer port, String v6) {}
                  """,
                  "@TextTemplate(\"{x:0..9},{y:0..9}\") record Point(int x, int y) {}",
                  """
                  @TextTemplate("{points;separator=+;count=1..3}") record Trip(java.util.List<Point> points) {
                    public static String bad() { return TripLookup.format(java.util.List.of(new Point(1, 2), new Point(10, 2))); }
                  }
                  """,
                  """
                  @TextTemplate sealed interface Route {
                    @TextTemplate("/a/{id}") record A(int id) implements Route {}
                    @TextTemplate("/b") record B() implements Route {}
                    @TextTemplate("/c") record C() implements Route {}
                    @TextTemplate("/d") record D() implements Route {}
                    @TextTemplate("/e") record E() implements Route {}
                  }
                  """,
                  "@TextTemplate(\"{key;shortest}={value;length=1..9}!{n:1..9}\") record General(String key, String value, int n) {}"))
          .succeeded();

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OrderId | ORD-99999999999-1 | year must be a whole number from 0 to 2147483647, but is "99999999999".
          OrderId | ORD-2026-x        | seq must be a whole number from 0 to 9223372036854775807, but is "x".
          OrderId | ORD-2026          | expected "-" at character 9.
          OrderId | ORD-              | year must be a whole number from 0 to 2147483647, but is missing.
          OrderId | INV-1-1           | expected "ORD-" at character 1.
          Row     | 7.0,Ann           | id must be a whole number, but is "7.0".
          Row     | 99999999999999999999,Ann | id must be a whole number of at most 64 bits, but is "99999999999999999999".
          Offset  | -00:45            | h must be a whole number with no minus on zero, but is "-00".
          Offset  | 1:7               | m must be a whole number from 0 to 59, padded to 2 digits, but is "7".
          Zoned   | Europe/Oslo 1     | zone must be 1 or more characters other than '/' or '\\', with no line break, NUL or byte-order mark, and not . or .., but is "Europe/Oslo".
          Pair    | ''                | expected ":" at character 1.
          Part    | a.01              | expected "." at character 3.
          Peer    | h:65536           | port must be a whole number from 0 to 65535, but is "65536".
          Peer    | h:080             | port must be a whole number from 0 to 65535, with no needless sign or zero, but is "080".
          Trip    | 1,2+x,4           | points[1].x must be a whole number from 0 to 9, but is "x".
          Trip    | 1,2+3;4           | points[1]: expected "," at character 6.
          Trip    | 1,1+2,2+3,3+4,4   | points must have 1 to 3 items.
          Route   | /nope             | expected "/a/", "/b", "/c" or 2 others at character 1.
          Route   | /a/x              | id must be a whole number, but is "x".
          General | a=b!0             | n must be a whole number from 1 to 9; read from its end, it stops matching at character 5.
          """)
  void parse(String type, String text, String reason) {
    assertThat(refusalOf(type, text))
        .isEqualTo('"' + text + "\" is no valid " + type + ": " + reason);
  }

  @Test
  void whatCannotBeSeenIsEscaped() {
    assertThat(refusalOf("Row", "\ufeff7,Ann"))
        .isEqualTo(
            "\"\\ufeff7,Ann\" is no valid Row: id must be a whole number, but is \"\\ufeff7\".");
  }

  @Test
  void formatGivesTheWholePath() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> BUILD.load("Trip").call("bad")))
        .hasMessageThat()
        .isEqualTo("points[1].x must be a whole number from 0 to 9, but is 10.");
  }

  private static String refusalOf(String type, String text) {
    return assertThrows(
            IllegalArgumentException.class, () -> BUILD.load(type + "Lookup").call("parse", text))
        .getMessage();
  }
}
