package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.precast.processor.PrecastProcessor;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** Notes on another tool's syntax: each has a fix that works, and innocent text gets none. */
class NotesTest {
  private static final String BRACES = "@BraceExpand(\"%s\") interface T {}";
  private static final String GLOB = "@GlobMatch(\"%s\") interface T {}";
  private static final String WHEN_BRACES = "@PatternSwitch enum T { @When(braces = \"%s\") A }";
  private static final String WHEN_GLOB = "@PatternSwitch enum T { @When(glob = \"%s\") A }";

  private static final String TEMPLATE = "@TextTemplate(\"%s\") interface T {}";
  private static final String SEARCH =
      "@TextTemplate(value = \"%s\", search = true) interface T {}";

  /** A pattern, the one that its note offers, and a text that only the latter accepts. */
  private record Row(String tag, String form, String pattern, String mended, String meant) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("DollarBeforeBraces", BRACES, "d_${0..1}", "d_{0..1}", "d_1"),
          new Row("DollarBeforeBraces", BRACES, "d${0..1}.t${a..c}", "d{0..1}.t{a..c}", "d0.tc"),
          new Row("DollarBeforeBraces", BRACES, "${['on', 'off']}_t", "{on,off}_t", "off_t"),
          new Row("DollarBeforeBraces", GLOB, "d_${0..1}/*", "d_{0..1}/*", "d_0/a"),
          new Row("ArrowBeforeBraces", BRACES, "d_$->{0..1}", "d_{0..1}", "d_1"),
          new Row("RangeInBrackets", BRACES, "node[01-10]", "node{01..10}", "node07"),
          new Row("RangeInBrackets", BRACES, "node[1-4]", "node{1..4}", "node4"),
          new Row("RangeInBrackets", BRACES, "n[1-3,7,10-12]", "n{{1..3},7,{10..12}}", "n11"),
          new Row("RangeInBrackets", BRACES, "{a,b}[01:10]", "{a,b}{01..10}", "b10"),
          new Row("RangeInBrackets", BRACES, "web[01:50:2].eu", "web{01..50..2}.eu", "web03.eu"),
          new Row("RangeInBrackets", BRACES, "[a:f].db", "{a..f}.db", "c.db"),
          new Row("RangeInBrackets", BRACES, "{web[1:3],db}", "{web{1..3},db}", "web2"),
          new Row("RangeInBrackets", WHEN_BRACES, "web[01:10]", "web{01..10}", "web01"),
          new Row("NumbersInGlobBracket", GLOB, "node[01-10]/*", "node{01..10}/*", "node07/a"),
          new Row("NumbersInGlobBracket", WHEN_GLOB, "v[1-10]", "v{1..10}", "v10"),
          new Row(
              "PlaceholderInGlob", WHEN_GLOB, "/users/{id}/{tab-name}", "/users/*/*", "/users/7/a"),
          new Row("PlaceholderInGlob", WHEN_GLOB, "/users/{id:[0-9]+}", "/users/*", "/users/77"),
          new Row("PlaceholderInGlob", WHEN_GLOB, "/files/{*path}", "/files/**", "/files/a/b"));

  private static final List<String> INNOCENT =
      Stream.of(
              in(
                  BRACES,
                  "${name}",
                  "${a,b}",
                  "${v:1:2}",
                  "${a[0]}",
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
                  "d_$\\\\{0..1}",
                  "\\\\${0..1}",
                  "d\\\\$->{0..1}",
                  "node\\\\[01-10]"),
              in(
                  GLOB,
                  "node[0-9]",
                  "[a-f]*",
                  "n[0-19]",
                  "n[13-57]",
                  "n[1-35-7]",
                  "[0-9][0-9]",
                  "users/{id}/*",
                  "n[01]"),
              in(
                  WHEN_GLOB,
                  "/users/\\\\{id}",
                  "/{a,b}",
                  "/{1..3}",
                  "/${home}/*",
                  "/{}",
                  "/{k:v,w}",
                  "/{a..c}"),
              in(WHEN_BRACES, "/users/{id}"),
              in(
                  TEMPLATE,
                  "{+,\\\\-}{a:0..9}/{-,_}{b:0..9}/{+,-}{c:[a-z]}/{d:[^,/]}/{e:0..9;separator=,}",
                  "{[a],[b]}/{1\\\\..,x}/{a;b,c}/{{1..3},x}/{...,etc}"),
              in(SEARCH, "<{name}>"),
              in("@WildcardMatch(\"%s\") interface T {}", "node[01-10]", "d_${0..1}"),
              in("@GlobMatch(value = \"%s\", braces = false) interface T {}", "d_${0..1}"))
          .flatMap(List::stream)
          .toList();

  @TestFactory
  Stream<DynamicTest> followingTheNoteGivesWhatWasMeant() {
    Build before = compile(ROWS.stream().map(row -> row.form.formatted(row.pattern)).toList());
    Build after = compile(ROWS.stream().map(row -> row.form.formatted(row.mended)).toList());
    assertThat(after.notes()).isEmpty();
    return Texts.times(
        ROWS.size(),
        i ->
            dynamicTest(
                ROWS.get(i).pattern, () -> check(ROWS.get(i), "p" + i + ".T", before, after)))
        .stream();
  }

  @Test
  void followingATemplatesNoteGivesWhatWasMeant() {
    String row = "@TextTemplate(value = \"{a}/{b:0..9}\", delimiters = \"%s\") interface T {}";
    Build before =
        compile(
            List.of(
                TEMPLATE.formatted("{+,-}{h:00..18}"),
                TEMPLATE.formatted("n{none,1..}"),
                TEMPLATE.formatted("{0..9;separator=,}"),
                TEMPLATE.formatted("<{[^,]}>"),
                row.formatted(",\\r\\n"),
                SEARCH.formatted("{user}@x")));
    List<String> notes = before.notes().stream().map(Build.Complaint::text).toList();
    assertThat(notes).hasSize(6);
    List<List<String>> offers =
        List.of(
            List.of("LostSign", "write {sign:+,-} instead"),
            List.of("ListLikeField", "write {none,{1..}} instead"),
            List.of("ListLikeField", "write {0..9;separator=\\,} instead"),
            List.of("ListLikeField", "write {[^\\,]} instead"),
            List.of("SlashNotADelimiter", "delimiters = \"/,\\r\\n\""),
            List.of("GreedySearch", "{user:[A-Za-z0-9]}"));
    for (int i = 0; i < offers.size(); i++) {
      assertThat(notes.get(i)).startsWith("[Precast" + offers.get(i).get(0) + "]");
      assertThat(notes.get(i)).contains(offers.get(i).get(1));
    }

    Build after =
        compile(
            List.of(
                TEMPLATE.formatted("{sign:+,-}{h:00..18}"),
                TEMPLATE.formatted("n{none,{1..}}"),
                TEMPLATE.formatted("{0..9;separator=\\\\,}"),
                TEMPLATE.formatted("<{[^\\\\,]}>"),
                row.formatted("/,\\r\\n"),
                SEARCH.formatted("{user:[A-Za-z0-9]}@x")));
    assertThat(after.notes()).isEmpty();
    assertThat(Loaded.read(after.load("p0.TLookup").call("parse", "-03"), "sign")).isEqualTo("-");
    assertThat(after.load("p1.TLookup").matches("n7")).isTrue();
    assertThat(after.load("p2.TLookup").matches("1,2")).isTrue();
    assertThat(after.load("p3.TLookup").matches("<ab>")).isTrue();
    assertThat(after.load("p4.TLookup").matches("../x/1")).isFalse();
    assertThat(after.load("p5.TLookup").call("searchAll", "to ann@x").toString()).contains("=ann");
  }

  @Test
  void innocentTextGetsNone() {
    assertThat(compile(INNOCENT).notes()).isEmpty();
  }

  @Test
  @Timeout(120)
  void theLongestPatternsGetOneShortNoteAtMost() {
    Build build =
        compile(
            in(
                BRACES,
                "a[1-22]".repeat(9_000),
                "[".repeat(65_000),
                "a[" + "1,".repeat(32_000) + "]"));
    assertThat(build.notes()).hasSize(1);
    assertThat(build.notes().get(0).text().length()).isLessThan(600);
  }

  @Test
  void aNoteShowsTheSpotAndLandsOnItsPattern() {
    String file = "@BraceExpand({\"a\", \"d_${0..1}\"}) interface T {}";
    List<Build.Complaint> notes = Build.of(file).succeeded().notes();

    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).offset()).isEqualTo(Build.withImport(file).indexOf("\"d_"));
    assertThat(notes.get(0).text())
        .isEqualTo(
            """
            [PrecastDollarBeforeBraces] T: ${0..1} is plain text because of its '$', and gives one value.
                d_${0..1}
                  ^
            To expand it, write d_{0..1} instead. To keep it as text without this note, write \\{.""");
  }

  @Test
  void aBuildThatFailsOnAnyWarningStillPasses() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new PrecastProcessor())
            .withOptions("-Xlint:all", "-Werror")
            .compile(
                Texts.times(
                    ROWS.size(),
                    i ->
                        JavaFileObjects.forSourceString(
                            "p" + i + ".T",
                            Build.withImport(
                                "package p"
                                    + i
                                    + "; "
                                    + ROWS.get(i).form.formatted(ROWS.get(i).pattern)))));

    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings()).isEmpty();
    assertThat(compilation.notes()).hasSize(ROWS.size());
  }

  private static void check(Row row, String type, Build before, Build after) {
    List<String> notes =
        before.notes().stream()
            .filter(note -> note.file().equals(type))
            .map(Build.Complaint::text)
            .toList();
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0)).startsWith("[Precast" + row.tag + "]");
    assertThat(notes.get(0)).contains(" write " + row.mended + " instead");
    assertThat(accepts(before.load(type + "Lookup"), row)).isFalse();
    assertThat(accepts(after.load(type + "Lookup"), row)).isTrue();
  }

  private static boolean accepts(Loaded lookup, Row row) {
    return row.form.startsWith("@PatternSwitch")
        ? ((Optional<?>) lookup.call("find", row.meant)).isPresent()
        : lookup.matches(row.meant);
  }

  private static List<String> in(String form, String... patterns) {
    return Stream.of(patterns).map(form::formatted).toList();
  }

  private static Build compile(List<String> types) {
    return Build.of(8, Texts.times(types.size(), i -> "package p" + i + "; " + types.get(i)))
        .succeeded();
  }
}
