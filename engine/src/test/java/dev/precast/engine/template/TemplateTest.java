package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private final Template table = Template.compile("db{db:0..3}.orders_{month:01..12}");
  private final Template version = Template.compile("{a:0..}{,.{b:0..}-{tag}{,/{c:0..}}}");

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {n:..}                      | -9223372036854775808 | {n=-9223372036854775808} | -9223372036854775809
          {n:1..}                     | 9223372036854775807 | {n=9223372036854775807} | 9223372036854775808
          {n:0..100..5}               | 35          | {n=35}             | 36
          {n:9..1}                    | 3           | {n=3}              | 0
          {n:-05..}                   | 007         | {n=7}              | 07
          {n:-9..9;width=2}           | -07         | {n=-7}             | -7
          {red:00..FF;radix=16}       | 0A          | {red=10}           | A
          ${cost:0.01..;scale=2}      | $1.50       | {cost=1.50}        | $1.5
          {id}                        | ...         | {id=...}           | ..
          {rest:**}                   | ../a        | {rest=../a}        | ''
          {p:[a-z/]}                  | a/b         | {p=a/b}            | a.b
          {p:[]};]}                   | ]};         | {p=]};}            | a
          {e:**;length=2}{f:[^😀]}    | 😀😀a       | {e=😀😀, f=a}      | 😀a
          {r:eu,us-{1..3}}            | us-2        | {r=us-2}           | us-4
          {row:A..F}                  | C           | {row=C}            | c
          {x:a${1..2}}                | a$2         | {x=a$2}            | a${1..2}
          {x:a\\:b,\\*\\;}            | *;          | {x=*;}             | a
          {http,https}://{host}       | http://a    | {host=a}           | ftp://a
          \\{"n":{n:1..3}}            | {"n":2}     | {n=2}              | {"n":2
          {name}.{ext:gz,tar.bz2}     | a.b.tar.bz2 | {name=a.b, ext=tar.bz2} | a.bz2
          {name}-{n:1..}.{ext:[a-z]}  | a-1.b-2.c   | {name=a-1.b, n=2, ext=c} | a-0.c
          {,{user:[a-z]}@}{host:[a-z]} | a          | {host=a}           | @a
          {0..255}.{0..255}           | 0.0         | {}                 | 0.256
          """)
  void readsAndWrites(String pattern, String text, String fields, String other) {
    Template template = Template.compile(pattern);
    assertThat(template.parse(text).toString()).isEqualTo(fields);
    assertThat(template.format(template.parse(text).asMap())).isEqualTo(text);
    assertThat(template.filter(List.of(text, other))).containsExactly(text);
    assertThat(template.find(other)).isEmpty();
    assertThat(text).matches(template.regex());
    assertThat(other).doesNotMatch(template.regex());
  }

  @Test
  void getters() {
    Template template =
        Template.compile("{n:00..ff;radix=16}/{x:..;scale=0..;lenientSign}{,/{tag}}");
    Template.Fields fields = template.parse(CharBuffer.wrap("1F/+2.50"));
    assertThat(template.names()).containsExactly("n", "x", "tag").inOrder();
    assertThat(fields.number("n")).isEqualTo(31);
    assertThat(fields.text("n")).isEqualTo("1F");
    assertThat(fields.decimal("x")).isEqualTo(new BigDecimal("2.50"));
    assertThat(fields.has("tag")).isFalse();
    assertThat(fields.asMap()).containsExactly("n", 31L, "x", new BigDecimal("2.50")).inOrder();
    assertThat(template.format(fields.asMap())).isEqualTo("1f/2.50");
    assertThat(messageOf(() -> fields.text("tag")))
        .isEqualTo("tag is absent from \"1F/+2.50\". Ask has first.");
    assertThat(messageOf(() -> fields.has("y")))
        .isEqualTo("There is no field \"y\". The fields are [n, x, tag].");
    assertThat(messageOf(() -> fields.number("x"))).startsWith("x is no whole number");
  }

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db{db:0..3}.t{m:01..12} | db1.t13  | m must be a whole number from 1 to 12, padded to 2 digits, but is "13".
          db{db:0..3}.t{m:01..12} | db1-t12  | expected ".t" at character 4.
          db{db:0..3}.t{m:01..12} | db       | db must be a whole number from 0 to 3, but is missing.
          😀{a,b}:{n:1..}         | 😀c:1    | expected one of {a,b} at character 2.
          {a}-{n:1..9}.{b:x,y.z}  | a-1.y.q  | b must be one of {x,y.z}, but is "q".
          ''                      | a        | expected the end at character 1.
          """)
  void parseNamesTheFault(String pattern, String text, String reason) {
    assertThat(messageOf(() -> Template.compile(pattern).parse(text)))
        .isEqualTo('"' + text + "\" does not match \"" + pattern + "\": " + reason);
  }

  @Test
  void formatRefusesWhatWouldNotComeBack() {
    assertThat(table.format(Map.of("db", 1, "month", "07"))).isEqualTo("db1.orders_07");
    assertThat(messageOf(() -> table.format(Map.of("db", 1, "month", 13))))
        .isEqualTo("month must be a whole number from 1 to 12, padded to 2 digits, but is 13.");
    assertThat(
            messageOf(() -> table.format(Map.of("db", BigInteger.ONE.shiftLeft(64), "month", 1))))
        .endsWith("but is \"18446744073709551616\".");
    assertThat(messageOf(() -> table.format(Map.of("db", 1.0, "month", 1))))
        .endsWith("java.lang.Double.");
    assertThat(messageOf(() -> table.format(Map.of("db", 1))))
        .matches("month must be .*, but is missing\\.");
    assertThat(messageOf(() -> table.format(Map.of("db", 1, "month", 1, "day", 1))))
        .startsWith("There is no field \"day\"");
    assertThat(messageOf(() -> version.format(Map.of("a", 1, "b", 2, "tag", "x/3"))))
        .startsWith("tag must be");
    Template halves = Template.compile("{a:**;length=1}{b:**}");
    assertThat(messageOf(() -> halves.format(Map.of("a", "\ud83d", "b", "\ude00"))))
        .startsWith("b starts with half");
  }

  @Test
  void anOptionalPartIsWrittenWholeOrNotAtAll() {
    assertThat(version.format(Map.of("a", 1))).isEqualTo("1");
    assertThat(version.format(Map.of("a", 1, "b", 2, "tag", "x", "c", 3))).isEqualTo("1.2-x/3");
    assertThat(messageOf(() -> version.format(Map.of("a", 1, "b", 2))))
        .isEqualTo("b, tag, c: give none, or b and tag and maybe c. Given: b.");
    assertThat(messageOf(() -> version.format(Map.of("a", 1, "c", 3))))
        .isEqualTo("b, tag, c: give none, or b and tag and maybe c. Given: c.");
  }

  @Test
  void aDecimalOfTooManyDigitsMatchesButIsNotParsed() {
    Template template = Template.compile("{x:0..;scale=0..}m");
    String text = "1".repeat(10_001) + "m";
    assertThat(template.matches(text)).isTrue();
    assertThat(template.find(text)).isEmpty();
    assertThat(messageOf(() -> template.parse(text))).endsWith("x has more than 10,000 digits.");
    assertThat(template.parse(text.substring(1)).decimal("x").precision()).isEqualTo(10_000);
  }

  private static String messageOf(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }
}
