package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import dev.precast.processor.testing.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' syntax is refused with two fixes that work, alike by the engine and annotations. */
class ForeignSyntaxTest {
  private static final Pattern OFFER = Pattern.compile("write (.*?) instead\\.");

  /**
   * A slip.
   *
   * @param meant a text that the pattern was written for
   * @param kept one that its plain characters spell
   */
  private record Row(String tag, String pattern, String fix, String meant, String kept) {}

  private static final List<Row> BRACES =
      List.of(
          new Row("DollarBeforeBraces", "d_${0..1}", "d_{0..1}", "d_1", "d_${0..1}"),
          new Row(
              "DollarBeforeBraces",
              "d${0..1}.t${a..c}",
              "d{0..1}.t{a..c}",
              "d0.tc",
              "d${0..1}.t${a..c}"),
          new Row(
              "DollarBeforeBraces",
              "${['on', 'off']}_t",
              "{on,off}_t",
              "off_t",
              "${['on', 'off']}_t"),
          new Row("DollarBeforeBraces", "{a${0..1},b}", "{a{0..1},b}", "a1", "a${0..1}"),
          new Row("ArrowBeforeBraces", "d_$->{0..1}", "d_{0..1}", "d_1", "d_$->1"),
          new Row("RangeInBrackets", "node[01-10]", "node{01..10}", "node07", "node[01-10]"),
          new Row(
              "RangeInBrackets", "n[1-3,7,10-12]", "n{{1..3},7,{10..12}}", "n11", "n[1-3,7,10-12]"),
          new Row("RangeInBrackets", "{a,b}[01:10]", "{a,b}{01..10}", "b10", "b[01:10]"),
          new Row(
              "RangeInBrackets",
              "web[01:50:2].eu",
              "web{01..50..2}.eu",
              "web03.eu",
              "web[01:50:2].eu"),
          new Row("RangeInBrackets", "[a:f].db", "{a..f}.db", "c.db", "[a:f].db"),
          new Row("RangeInBrackets", "{web[1:3],db}", "{web{1..3},db}", "web2", "web[1:3]"),
          new Row(
              "RangeInBrackets",
              "cpu[1-2],gpu[1-2]",
              "{cpu{1..2},gpu{1..2}}",
              "gpu2",
              "cpu[1-2],gpu[1-2]"),
          new Row(
              "RangeInBrackets",
              "cpu[1-2], login",
              "{cpu{1..2},login}",
              "login",
              "cpu[1-2], login"),
          new Row("DashInSequence", "web{1-3}", "web{1..3}", "web2", "web{1-3}"),
          new Row("DashInSequence", "{x,{a-c}}", "{x,{a..c}}", "b", "{a-c}"),
          new Row("BlankInList", "{eu, us}", "{eu,us}", "us", " us"),
          new Row(
              "BlankInList",
              "{ New York, Oslo }-{1-2}",
              "{New York,Oslo}-{1..2}",
              "Oslo-2",
              " Oslo -{1-2}"));

  private static final List<Row> GLOBS =
      List.of(
          new Row("DollarBeforeBraces", "d_${0..1}/*", "d_{0..1}/*", "d_0/a", "d_${0..1}/a"),
          new Row(
              "NumbersInGlobBracket",
              "node[01-10]/*",
              "node{01..10}/*",
              "node07/a",
              "node[01-10]/a"),
          new Row(
              "PlaceholderInGlob",
              "/users/{id}/{tab-name}",
              "/users/*/*",
              "/users/7/a",
              "/users/{id}/{tab-name}"),
          new Row(
              "PlaceholderInGlob", "/users/{id:[0-9]+}", "/users/*", "/users/77", "/users/{id:7+}"),
          new Row(
              "PlaceholderInGlob", "/files/{*path}", "/files/**", "/files/a/b", "/files/{path}"),
          new Row("PlaceholderInGlob", "{name}.{ext}", "*.*", "a.b", "{name}.{ext}"),
          new Row("SingleChoice", "*.{java}", "*.java", "A.java", "A.{java}"),
          new Row("SingleChoice", "*{.tar.gz}", "*.tar.gz", "a.tar.gz", "a{.tar.gz}"),
          new Row("DashInSequence", "web{1-3}/*", "web{1..3}/*", "web2/a", "web{1-3}/a"),
          new Row("BlankInList", "{*.java, *.kt}", "{*.java,*.kt}", "A.kt", " A.kt"));

  static Stream<Arguments> slips() {
    return Stream.concat(
        BRACES.stream().map(row -> Arguments.of(false, row)),
        GLOBS.stream().map(row -> Arguments.of(true, row)));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void oneFixGivesWhatWasMeantAndOneKeepsTheText(boolean isGlob, Row row) {
    List<String> offers = offersFor(isGlob, row.pattern, row.tag);

    assertThat(offers).hasSize(2);
    assertThat(offers.get(0)).isEqualTo(row.fix);
    assertThat(strictly(isGlob, offers.get(0)).matches(row.meant)).isTrue();
    assertThat(strictly(isGlob, offers.get(1)).matches(row.kept)).isTrue();
    assertThat(strictly(isGlob, offers.get(1)).matches(row.meant)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | C:\\logs\\app{1..2}.log | C:\\logs\\app2.log |
          false | \\\\host\\share\\{a,b}  | \\\\host\\share\\b |
          false | \\d+                    | \\d+               |
          true  | src\\main\\*.java       | src\\main\\A.java  | src/main/A.java
          true  | src\\docs               | src\\docs          | src/docs
          true  | v\\d+.txt               | v\\d+.txt          | v12.txt
          true  | [\\w.]\\d               | w\\d               | _1
          """)
  void aLostBackslashIsDoubledOrReplaced(
      boolean isGlob, String pattern, String kept, String meant) {
    List<String> offers = offersFor(isGlob, pattern, "LostBackslash");

    assertThat(strictly(isGlob, offers.get(0)).matches(kept)).isTrue();
    if (isGlob) {
      assertThat(strictly(isGlob, offers.get(1)).matches(meant)).isTrue();
    }
  }

  @Test
  void annotationsSayWhatTheEngineSays() {
    List<String> files = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (boolean isGlob : List.of(false, true)) {
      for (Row row : isGlob ? GLOBS : BRACES) {
        String when =
            "@PatternSwitch enum T { @When(" + (isGlob ? "glob" : "braces") + " = \"%s\") A }";
        String own = (isGlob ? "@GlobMatch" : "@BraceExpand") + "(\"%s\") interface T {}";
        for (String form : List.of(when, own)) {
          files.add("package p" + files.size() + "; " + form.formatted(row.pattern));
          expected.add(refusalOf(isGlob, row.pattern));
        }
      }
    }

    assertThat(
            Build.of(8, files).errors().stream()
                .map(error -> error.text().replaceFirst("T(\\.A)?: ", "")))
        .containsExactlyElementsIn(expected);
  }

  @Test
  void withoutStrictEachIsReadAsBashReadsIt() {
    Build build =
        Build.of(
            "@BraceExpand(value = {\"a\\\\b\", \"{x, y}\", \"{1-3}\"}, strict = false) interface T {}");

    assertThat(build.succeeded().load("TLookup").call("list"))
        .isEqualTo(List.of("ab", "x", " y", "{1-3}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${name}",
        "${a,b}",
        "${v:1:2}",
        "${a[0]}",
        "${1-3}",
        "/users/{id}",
        "{0..1}$",
        "a[0]",
        "a[]",
        "a[1,2,3]",
        "http://[::1]:{80,443}",
        "http://[2001:db8::1]",
        "log[2024-01]",
        "at [12:30] {a,b}",
        "{a,b}[0-9]",
        "a[1-99999999999999999999]",
        "a[x-1]",
        "d_$\\{0..1}",
        "\\${0..1}",
        "{1-3,4-6}",
        "a{, and b}",
        "{T, }",
        "{a, -}",
        "a, b",
        "\\\\n",
        "\\é"
      })
  void innocentBracesAreReadAsWithoutStrict(String pattern) {
    assertThat(Braces.parseStrict(pattern).stream().toList()).isEqualTo(Braces.expand(pattern));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node[0-9]",
        "[a-f]*",
        "n[0-19]",
        "n[13-57]",
        "n[1-35-7]",
        "[0-9][0-9]",
        "n[01]",
        "/users/\\{id}",
        "/{a,b}",
        "/{1..3}",
        "/${home}/*",
        "/{}",
        "/{k:v,w}",
        "/{a..c}",
        "[{]*[}]"
      })
  void innocentGlobsAreReadAsWithoutStrict(String pattern) {
    assertThat(Glob.compileStrict(List.of(pattern)).regex())
        .isEqualTo(Glob.compile(pattern).regex());
  }

  @ParameterizedTest
  @ValueSource(strings = {"node[01-10]", " us", "{1-3}", "C:\\logs", "$->{0..1}", "{id}"})
  void escapedTextPassesInAList(String text) {
    assertThat(Braces.parseStrict("{a," + Braces.escape(text) + "}").matches(text)).isTrue();
    assertThat(strictly(true, "{a," + Globs.escape(text) + "}").matches(text)).isTrue();
  }

  @Test
  void theLongestPatternGetsAShortMessage() {
    assertThat(refusalOf(false, "a[1-22]".repeat(9_000)).length()).isLessThan(800);
  }

  @Test
  void theMessageShowsTheSpot() {
    assertThat(refusalOf(false, "d_${0..1}"))
        .isEqualTo(
            """
            [PrecastDollarBeforeBraces] ${0..1} at character 3 is plain text because of its '$', and gives one value.
                d_${0..1}
                  ^
            To expand it, write d_{0..1} instead. To keep it as text, write d_$\\{0..1\\} instead.""");
  }

  private static List<String> offersFor(boolean isGlob, String pattern, String tag) {
    String message = refusalOf(isGlob, pattern);
    assertThat(message).startsWith("[Precast" + tag + "]");
    return OFFER.matcher(message).results().map(offer -> offer.group(1)).toList();
  }

  private static String refusalOf(boolean isGlob, String pattern) {
    return assertThrows(PatternException.class, () -> strictly(isGlob, pattern)).getMessage();
  }

  private static TextMatcher strictly(boolean isGlob, String pattern) {
    return isGlob ? Glob.compileStrict(List.of(pattern)) : Braces.parseStrict(pattern);
  }
}
