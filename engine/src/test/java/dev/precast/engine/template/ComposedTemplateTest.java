package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists, nested templates, choices, options and search, through the public classes. */
class ComposedTemplateTest {
  private static final Template POINT = Template.compile("{x:0..99},{y:0..99}");
  private static final Template TRIP = compile("{name:[a-z]}: {points:Point;separator= -> }");

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P{,T{,{h:0..}H}}                   | PT1H     | {h=1}            | PT1H
          P{,T{,{h:0..}H}}                   | PT       | {}               | P
          {-,{bytes:0..}}                    | -        | {}               | -
          {-,{bytes:0..}}                    | 5        | {bytes=5}        | 5
          {#{id:1..},@{login:[a-z]}}         | @ann     | {login=ann}      | @ann
          {<{v:[a-z]}>,({v:[0-9]})}          | (1)      | {v=1}            | (1)
          {n:0..;separator=,{ ,}}            | 1,2, 3   | {n=[1, 2, 3]}    | 1, 2, 3
          [{n:0..;separator=,;count=0..}]    | []       | {n=[]}           | []
          {from:Point}-{to:Point}            | 1,2-3,4  | {from={x=1, y=2}, to={x=3, y=4}} | 1,2-3,4
          {key:**;shortest}={value:**}       | a=b=c    | {key=a, value=b=c} | a=b=c
          {key:**;longest}={value:**}        | a=b=c    | {key=a=b, value=c} | a=b=c
          {n:0..;leadingZeros;lenientSign}   | +007     | {n=7}            | 7
          {s:0..59.999;scale=3;width=2}      | 03.500   | {s=3.500}        | 03.500
          <{t:[a-z];length=0..}>             | <>       | {t=}             | <>
          {name:{[A-Z];length=1}{[a-z]}}     | Ann      | {name=Ann}       | Ann
          {d:double}                         | .5e1     | {d=5.0}          | 5.0
          """)
  void readsAndWrites(String pattern, String text, String values, String written) {
    Template template = compile(pattern);
    assertThat(template.parse(text).toString()).isEqualTo(values);
    assertThat(template.format(template.parse(text).asMap())).isEqualTo(written);
  }

  @ParameterizedTest(name = "{0} on {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {points:Point;separator=/} | 0,0/1,1/100,2 | points[2].x must be a whole number from 0 to 99, but is "100".
          {points:Point;separator=/} | 0,0/      | points[1].x must be a whole number from 0 to 99, but is missing.
          {points:Point;separator=/} | 0,0/1     | points[1]: expected "," at character 6.
          {n:0..9;separator=/;count=2..3} | 1/2/3/4 | n must have 2 to 3 items.
          {from:Point}               | 1,02      | from.y must be a whole number from 0 to 99, with no needless sign or zero, but is "02".
          {c:0..255}                 | 07        | c must be a whole number from 0 to 255, with no needless sign or zero, but is "07".
          {c:0..255}                 | +1        | c must be a whole number from 0 to 255, with no needless sign or zero, but is "+1".
          {d:-1..1;scale=0..2}       | -0.0      | d must be a number from -1 to 1 with at most 2 places, with no needless sign or zero, but is "-0.0".
          {d:-1..1;scale=0..2}       | .25       | d must be a number from -1 to 1 with at most 2 places, but is ".25".
          {d:LocalDate}              | 2023-02-29 | d must be a date that exists, as yyyy-MM-dd, but is "2023-02-29".
          {id:UUID}                  | 1-2       | id must be a UUID, but is "1-2".
          {-,{n:0..9}}               | x         | n must be a whole number from 0 to 9, but is "x".
          """)
  void namesTheFault(String pattern, String text, String fault) {
    assertThat(messageOf(() -> compile(pattern).parse(text)))
        .isEqualTo('"' + text + "\" does not match \"" + pattern + "\": " + fault);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {[Q-Z];length=3}             | QQQ
          {[ ];length=0..}             | ''
          {[a-z];except=a}             | b
          {*}{**}                      | xx
          {[^x]}                       | a
          {1..}                        | 1
          {..-3}                       | -3
          {-10..;scale=1}              | 0.0
          {9..1}                       | 9
          {0.5..2;scale=2}             | 0.50
          {00..ff;radix=16}            | 00
          {0..255;separator=.;count=4} | 0.0.0.0
          {{a,b};separator=.}          | a
          """)
  void writesAShortestTextForAFieldWithoutAName(String pattern, String text) {
    assertThat(compile(pattern).format(Map.of())).isEqualTo(text);
  }

  @ParameterizedTest(name = "{0} in {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {n:1..65535}     | 65536 2.5 x = -5 a7 7. | 65536 2.5 x = -5 a7 <{n=7}>.
          {n:..}           | 3-5 and -7             | <{n=3}>-<{n=5}> and <{n=-7}>
          {p:Point}        | 1,2,3,4,5              | <{p={x=1, y=2}}>,<{p={x=3, y=4}}>,5
          {a:[a];length=0..} | b a                  | b <{a=a}>
          ({a:**;shortest}) | (a) (b)               | <{a=a}> <{a=b}>
          ({a:**})         | (a) (b)                | <{a=a) (b}>
          {d:double}       | 1e999 2                | 1e999 <{d=2.0}>
          """)
  void replacesWholeWordsAndNumbers(String pattern, String text, String replaced) {
    assertThat(compile(pattern).replaceAll(text, fields -> "<" + fields + ">")).isEqualTo(replaced);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keys/{a}_{b}                             | Set delimiters = "/_", or write keys/{a;shortest}_{b}
          {a:[a];length=0..;separator=}            | Write {a:[a];shortest;length=1..;separator=}
          {;count=0..{a:0..5},;count=0..{b:0..5}}  | Tell the two apart by a separator that no field can hold, or by a text of their own.
          """)
  void offersOnlyAFixThatNarrows(String pattern, String advice) {
    assertThat(assertThrows(PatternException.class, () -> compile(pattern)))
        .hasMessageThat()
        .endsWith("\n" + advice);
  }

  @Test
  void neitherFixLetsAFieldLeaveItsDirectory() {
    for (Template fix :
        List.of(
            Template.builder("keys/{a}_{b}").delimiters("/_").build(),
            Template.compile("keys/{a;shortest}_{b}"))) {
      assertThat(fix.matches("keys/x_z")).isTrue();
      assertThat(fix.matches("keys/../x_z")).isFalse();
      assertThat(fix.matches("keys/.._z")).isFalse();
    }
  }

  @Test
  void listsAndNestedTemplatesHaveGetters() {
    Template.Fields trip = TRIP.parse("home: 0,0 -> 3,4");
    assertThat(trip.list("points"))
        .containsExactly(POINT.parse("0,0"), POINT.parse("3,4"))
        .inOrder();
    assertThat(trip.text("points")).isEqualTo("0,0 -> 3,4");
    assertThat(trip.asMap().get("points"))
        .isEqualTo(List.of(Map.of("x", 0L, "y", 0L), Map.of("x", 3L, "y", 4L)));
    assertThat(compile("at {p:Point}").parse("at 3,4").fields("p").text("y")).isEqualTo("4");
    assertThrows(UnsupportedOperationException.class, () -> trip.list("points").clear());
    assertThat(messageOf(() -> trip.list("name"))).startsWith("name is no list, but ");
    assertThat(messageOf(() -> trip.fields("points"))).startsWith("points is no template, but ");
  }

  @Test
  void eachKindOfFieldHasItsJavaType() {
    Template template = compile("{id:UUID} {day:LocalDate} {d:double} {f:float} {n:0..9;scale=1}");
    Map<String, Object> values =
        Map.of(
            "id",
            new UUID(10, 11),
            "day",
            LocalDate.of(24, 2, 29),
            "d",
            1e-7,
            "f",
            0.1f,
            "n",
            new BigDecimal("1.0"));
    String text = "00000000-0000-000a-0000-00000000000b 0024-02-29 1.0E-7 0.1 1.0";
    assertThat(template.format(values)).isEqualTo(text);
    assertThat(template.parse(text).asMap()).isEqualTo(values);
  }

  @Test
  void anInfiniteNumberMatchesButHasNoValue() {
    Template template = compile("{d:double}");
    assertThat(template.matches("1e999")).isTrue();
    assertThat(template.find("1e999")).isEmpty();
    assertThat(messageOf(() -> template.parse("1e999"))).endsWith("d is too large for its type.");
  }

  @Test
  void formatTakesMapsAndListsAndRefusesWhatDoesNotFit() {
    assertThat(formatTrip(List.of(Map.of("x", 1, "y", "2"), Map.of("x", 3L, "y", 4))))
        .isEqualTo("a: 1,2 -> 3,4");
    assertThat(messageOf(() -> formatTrip(List.of())))
        .isEqualTo("points must have at least 1 item, but has 0.");
    assertThat(messageOf(() -> formatTrip("1,2")))
        .isEqualTo("points must be a List, but is of the type java.lang.String.");
    assertThat(messageOf(() -> formatTrip(List.of(1))))
        .isEqualTo("points[0] must be a Map, but is of the type java.lang.Integer.");
    assertThat(messageOf(() -> formatTrip(List.of(Map.of("x", 1)))))
        .matches("points\\[0]\\.y must be .*, but is missing\\.");
    assertThat(messageOf(() -> formatTrip(List.of(Map.of("z", 1)))))
        .isEqualTo("points[0] has no field \"z\".");
    assertThat(messageOf(() -> compile("{t;separator=-}").format(Map.of("t", List.of("a-b")))))
        .endsWith("but is \"a-b\".");
    assertThat(messageOf(() -> compile("{#{a:1..},@{b}}").format(Map.of("a", 1, "b", "x"))))
        .isEqualTo("a, b: give a, or b. Given: a b.");
    assertThat(
            messageOf(() -> compile("{k:**;shortest}={v:**}").format(Map.of("k", "a=b", "v", "c"))))
        .isEqualTo(
            "k must not hold or overlap \"=\", where it would be cut when it is read back, but is \"a=b\".");
  }

  @Test
  void aBuilderIsImmutableAndANestedTemplateKeepsItsOptions() {
    Template.Builder strict =
        Template.builder("k{name:[a-z]} = {v:Size}").define("Size", Template.compile("{n:0..}px"));
    Template lenient = strict.ignoreCase().lenientSpaces().build();
    assertThat(lenient.parse(" KHome=\t3px ").toString()).isEqualTo("{name=Home, v={n=3}}");
    assertThat(lenient.format(lenient.parse("KHome=3px").asMap())).isEqualTo("kHome = 3px");
    assertThat(lenient.matches("ka=3PX")).isFalse();
    assertThat(lenient.matches("ka=3 px")).isFalse();
    assertThat(lenient.matches("\u212aa=3px")).isFalse();
    assertThat(lenient.replaceAll("(  ka = 3px  )", fields -> "$0")).isEqualTo("(  $0  )");
    assertThat(strict.build().matches("ka = 3px")).isTrue();
    assertThat(strict.build().matches("Ka = 3px")).isFalse();
    assertThat(strict.build().matches("ka=3px")).isFalse();
  }

  @Test
  void delimitersReplaceTheSlash() {
    Template row = Template.builder("{a},{b}").delimiters(",\n").build();
    assertThat(row.parse("x/y,..").toString()).isEqualTo("{a=x/y, b=..}");
    assertThat(row.matches("x,y\n")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "point", "A-B", "Point"})
  void aTypeNeedsANewNameWithACapital(String name) {
    Template.Builder builder = Template.builder("{p:Point}").define("Point", POINT);
    assertThat(messageOf(() -> builder.define(name, POINT))).contains("cannot be defined");
  }

  @Test
  void aTypeThatIsNotDefinedIsRefused() {
    assertThat(messageOf(() -> compile("{p:Line}"))).startsWith("[PrecastUnknownType]");
  }

  private static String formatTrip(Object points) {
    return TRIP.format(Map.of("name", "a", "points", points));
  }

  private static Template compile(String pattern) {
    return Template.builder(pattern).define("Point", POINT).build();
  }

  private static String messageOf(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }
}
