package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Slip;
import dev.precast.processor.testing.Texts;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a record's template refuses, where it would otherwise give a wrong value. */
class SafeDefaultsTest {
  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  """
                  import java.math.*; import java.net.URI; import java.time.*; import java.util.*;
                  class T {
                    @TextTemplate("user={name}") record User(String name) {}
                    @TextTemplate(value = "note={text:**}", multiline = true) record Note(String text) {}
                    @TextTemplate("/static/{path:**}") record Static(String path) {}
                    @TextTemplate("/{path:**;length=1..255}") record Bounded(String path) {}
                    @TextTemplate(delimiters = "?&") sealed interface Route {}
                    @TextTemplate("get {name}") record Get(String name) implements Route {}
                    @TextTemplate(value = "{id},{first},{last}", delimiters = ",")
                    record Row(long id, String first, String last) {}
                    @TextTemplate(value = "{a} = {b}", lenientSpaces = true) record Typed(int a, int b) {}
                    @TextTemplate("{h}:{m}") record Clock(int h, int m) {}
                    @TextTemplate("ORD-{year}-{seq}") record Order(int year, BigInteger seq) {}
                    @TextTemplate("{name}-{n}") record Numbered(String name, int n) {}
                    @TextTemplate("x-{n:..}") record Signed(int n) {}
                    @TextTemplate("{euros}{,.{cents}}") record Price(int euros, Integer cents) {}
                    @TextTemplate("{d}.{m}.{y}") record Day(int d, int m, int y) {}
                    @TextTemplate("{at} {n}") record Zone(ZoneId at, int n) {}
                    @TextTemplate("{at} {link}") record Visit(ZonedDateTime at, URI link) {}
                    @TextTemplate(value = "{a} {b} {c}", delimiters = " ")
                    record Times(LocalTime a, LocalDateTime b, OffsetDateTime c) {}
                    @TextTemplate("{at:{00..23}\\\\:{00..59}}") record Minute(LocalTime at) {}
                    @TextTemplate("{tag}") record Language(Locale tag) {}
                    @TextTemplate("{id:*}") record Id(UUID id) {}
                    record Code(String text) {
                      static Code of(String text) { return text.equals("ok") ? new Code(text) : null; }
                      @Override public String toString() { return text; }
                    }
                    @TextTemplate("{a:[a-z]}{,+{b:[a-z]}}{,={c:[a-z];separator=,}}")
                    record Codes(Code a, Optional<Code> b, List<Code> c) {}
                    @TextTemplate("{m:{key:0..9;scale=2}={value};separator=,}")
                    record Rates(Map<BigDecimal, Integer> m) {}
                    @TextTemplate("{x:-1..0.1}") record Single(float x) {}
                    @TextTemplate("{x},{y}") record Point(int x, int y) {}
                    @TextTemplate("{m:{key}={value};separator=&}") record Grid(Map<Point, Integer> m) {}
                    @TextTemplate("<{self:[a-z]}>") record Own(@TextConverter(OwnText.class) Own self) {}
                    static class OwnText {
                      static Own parse(String text) { return new Own(null); }
                      static String format(Own value) { return "x"; }
                    }
                  }
                  """))
          .succeeded();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          User     | user=ann                | user=..\\..\\x
          Static   | /static/a/b..c/.d       | /static/../../etc/passwd
          Static   | /static/a//b            | /static//etc/passwd
          Static   | /static/...             | /static/a\\..
          Route    | get a                   | get ../../etc/passwd
          Row      | 7,Ann,de Vries          | 7,"Lee, Ann"
          Clock    | -1:45                   | -00:45
          Order    | ORD-1-2                 | ORD--1-2
          Order    | ORD-1-2                 | ORD-1-+2
          Numbered | a--1                    | a-+1
          Signed   | x--1                    | x-+1
          Price    | 1.50                    | 1.05
          Price    | 1.0                     | -0.5
          Zone     | Europe/Paris 1          | Europe/Paris
          Minute   | 09:15                   | 09:15:00
          Visit    | 2026-01-01T09:15:00+01:00[Europe/Paris] https://example.com/a?b=c | x
          Times    | 09:15:00 2026-01-01T09:15:00 2026-01-01T09:15:00Z | x
          Times    | 09:15:00.120 2026-01-01T09:15:01 2026-01-01T00:00:00+01:00 | x
          """)
  void oneTextComesBackAsItWasAndTheOtherIsRefused(String type, String good, String bad) {
    Loaded lookup = lookup(type);

    assertThat(lookup.call("format", lookup.call("parse", good))).isEqualTo(good);
    assertThat(lookup.pattern().matcher(good).matches()).isTrue();
    assertThat(lookup.matches(bad)).isFalse();
    assertThat(lookup.pattern().matcher(bad).matches()).isFalse();
    assertThat(lookup.call("find", bad)).isEqualTo(Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Language | en-US                                | en_US
          Id       | 00000001-0001-0001-0001-000000000001 | 1-1-1-1-1
          Zone     | +01:00 1                             | Europe/Atlantis 1
          Codes    | ok                                   | no
          Codes    | ok+ok                                | ok+no
          Codes    | ok=ok,ok                             | ok=ok,no
          """)
  void aTextThatItsTypeDoesNotTakeHasNoValue(String type, String good, String bad) {
    Loaded lookup = lookup(type);

    assertThat(lookup.call("format", lookup.call("parse", good))).isEqualTo(good);
    assertThat(lookup.matches(bad)).isTrue();
    assertThat(lookup.call("find", bad)).isEqualTo(Optional.empty());
    assertThat(refusal(type, "parse", bad)).contains(", which gives ");
  }

  @Test
  void aLocaleIsALanguageTag() {
    assertThat(Loaded.read(lookup("Language").call("parse", "en-US"), "tag")).isEqualTo(Locale.US);
  }

  @Test
  void aValueCannotForgeALine() {
    assertThat(refusal("User", "format", "a\r\nadmin=true")).contains("no line break");
    assertThat(refusal("User", "parse", "user=\ufeffa")).contains("\\ufeff");
    assertThat(lookup("Note").call("format", "a\r\nb")).isEqualTo("note=a\r\nb");
    assertThat(lookup("Typed").call("parse", "\ufeff1 = 2\r\n").toString())
        .isEqualTo("Typed[a=1, b=2]");
  }

  @Test
  void onlyTheSecondOfJustTwoNumbersLosesItsZeros() {
    assertThat(lookup("Day").call("parse", "01.05.2026").toString())
        .isEqualTo("Day[d=1, m=5, y=2026]");
    assertThat(refusal("Price", "parse", "1.05")).contains("one BigDecimal or {cents:00..99}");
  }

  @Test
  void formatRefusesWhatWouldNotReadBack() {
    assertThat(refusal("Rates", "format", Map.of(new BigDecimal("1"), 1, new BigDecimal("1.0"), 2)))
        .contains("has the key \"1.00\" twice");
    assertThat(refusal("Single", "format", -0.0f)).contains("but is \"-0.0\"");
    assertThat(refusal("Single", "format", Math.nextUp(0.1f))).startsWith("x: ");
    assertThat(
            Loaded.read(lookup("Single").call("parse", lookup("Single").call("format", 0.1f)), "x"))
        .isEqualTo(0.1f);
  }

  @Test
  void keysThatCollideAreLimited() {
    Function<Integer, String> colliding =
        count -> String.join("&", Texts.times(count, i -> i + "," + -31 * i + "=1"));
    String grid = String.join("&", Texts.times(90_000, i -> i / 300 + "," + i % 300 + "=1"));

    assertThat((Map<?, ?>) Loaded.read(lookup("Grid").call("parse", colliding.apply(256)), "m"))
        .hasSize(256);
    assertThat(refusal("Grid", "parse", colliding.apply(257)))
        .contains("m has more than 256 keys with one hash code");
    assertThat((Map<?, ?>) Loaded.read(lookup("Grid").call("parse", grid), "m")).hasSize(90_000);
  }

  @Test
  void aRecordOfItsOwnTypeHasOneFormat() {
    assertThat(lookup("Own").call("format", lookup("Own").call("parse", "<a>"))).isEqualTo("<x>");
  }

  @Test
  void aClassWithoutASafeRegexSaysSo() {
    assertThat(lookup("Bounded").source()).contains("There is no {@code REGEX}");
    assertThat(lookup("Bounded").source()).doesNotContain("java.util.regex");
    assertThat(lookup("Bounded").matches("/a/b")).isTrue();
    assertThat(lookup("Bounded").matches("/a/..")).isFalse();
  }

  @Test
  void aNestedRecordIsConvertedAsInItsOwnPackage() {
    String code =
        """
        package a; public record Code(String text) {
          %s static Code parse(String text) { return new Code("parse"); }
          public static Code of(String text) { return new Code("of"); }
        }""";
    String inner = "package a; @TextTemplate(\"{code}\") public record Inner(Code code) {}";
    String outer = "package b; @TextTemplate(\"<{inner}>\") record Outer(a.Inner inner) {}";

    assertThat(Build.of(17, List.of(code.formatted(""), inner, outer)).errors().get(0).text())
        .containsMatch("(?s)^\\[PrecastHiddenMethod].*Make Code and its method parse public");
    Build mended = Build.of(17, List.of(code.formatted("public"), inner, outer)).succeeded();
    assertThat(mended.load("b.OuterLookup").call("parse", "<x>").toString()).contains("text=parse");
  }

  @TestFactory
  Stream<DynamicTest> whatWouldHaveNoEffectIsAnError() {
    String converter =
        " class C { static int parse(String s) { return 0; } static String format(int n) { return \"\"; } }";

    return Slip.tests(
        List.of(
            new Slip(
                "class T { »@TextConverter(C.class) int a; }" + converter,
                "[PrecastStrayConverter] T.a: …"),
            new Slip(
                "class T { »@TextConverter(C.class) int a() { return 0; } }" + converter,
                "[PrecastStrayConverter] T.a: …"),
            new Slip(
                "record T(int a) { T(»@TextConverter(C.class) long a) { this(0); } }" + converter,
                "[PrecastStrayConverter] T.a: …"),
            new Slip(
                "class T { »@GlobMatch(\"*.a\") static final String S = \"b\"; }",
                "[PrecastConstantMismatch] T.S: …"),
            new Slip(
                "class T { »@DecimalRegex(max = \"1\") static final String S = \"2\"; }",
                "[PrecastConstantMismatch] T.S: …"),
            new Slip(
                "@BraceExpand(value = \"{a:,b}\", join = »\"::\") interface T {}",
                "[PrecastSeparatorInValue] T: …"),
            new Slip(
                "@BraceExpand(value = \"{a,:b}\", join = »\"::\") interface T {}",
                "[PrecastSeparatorInValue] T: …")));
  }

  @Test
  void aConverterCountsOnlyForItsComponent() {
    String source =
        """
        @TextTemplate("{a}") record T(%s int a) { %s }
        class C { static int parse(String s) { return 0; } static String format(int n) { return ""; } }
        """;
    String annotation = "@TextConverter(C.class)";
    for (String stray : List.of("T(%s long a) { this(0); }", "%s int a(int b) { return b; }")) {
      assertThat(
              Build.of(17, List.of(source.formatted(annotation, stray.formatted(annotation))))
                  .errors()
                  .stream()
                  .map(error -> error.text().substring(0, 23)))
          .containsExactly("[PrecastStrayConverter]");
    }
    for (String own : List.of("T(%s int a) { this.a = a; }", "%s public int a() { return a; }")) {
      Build build = Build.of(17, List.of(source.formatted("", own.formatted(annotation))));
      assertThat(build.load("TLookup").call("parse", "x").toString()).isEqualTo("T[a=0]");
    }
  }

  @Test
  void aConstraintRefusesWhatAConstructorDoes() throws Exception {
    String api = "package jakarta.validation; public ";
    Build build =
        Build.of(
            17,
            List.of(
                api + "@interface Constraint { Class<?> validatedBy(); }",
                api + "interface Payload {}",
                api + "interface ConstraintValidatorContext {}",
                api
                    + "interface ConstraintValidator<A, T> { boolean isValid(T t, ConstraintValidatorContext c); }",
                "@TextTemplate(value = \"{n}\", constraint = \"Valid\") record Even(int n) { Even { Math.floorDiv(1, 1 - n % 2); } }"));
    Object validator = build.load("Valid$Validator").type().getConstructor().newInstance();
    Method isValid = validator.getClass().getInterfaces()[0].getMethods()[0];

    assertThat(isValid.invoke(validator, "2", null)).isEqualTo(true);
    assertThat(isValid.invoke(validator, "3", null)).isEqualTo(false);
  }

  @Test
  void aConstantMayHoldWhatIsGeneratedFromIt() {
    Build.of(
            """
            class T {
              @RangeRegex(min = 1, max = 9) static final String DIGIT = "^" + TDigit.REGEX;
              @BraceExpand(value = "{a,b}", join = ",") static final String ALL = TAll.JOINED;
            }
            """)
        .succeeded();
  }

  private static Loaded lookup(String type) {
    return BUILD.load("T" + type + "Lookup");
  }

  private static String refusal(String type, String method, Object argument) {
    return assertThrows(IllegalArgumentException.class, () -> lookup(type).call(method, argument))
        .getMessage();
  }
}
