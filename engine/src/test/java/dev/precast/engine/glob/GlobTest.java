package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.glob.GlobSamples.EFFORT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a glob answers besides {@code matches}, and the helpers for patterns. */
class GlobTest {
  @Test
  void servesAsAPathMatcher() {
    PathMatcher sources = Glob.compile("src/**/*.kt");
    assertThat(sources.matches(Path.of("src", "a", "B.kt"))).isTrue();
    assertThat(sources.matches(Path.of("lib", "B.kt"))).isFalse();
  }

  @Test
  void nothingMatchesTheEmptyTextOrAnEmptyList() {
    for (String pattern : List.of("", "*", "**", "!a", "?(a)", "{,a}")) {
      assertThat(Glob.compile(pattern).matches("")).isFalse();
    }
    Glob none = Glob.compile(List.of());
    assertThat(none.matches("a")).isFalse();
    assertThat(none.matchesAllPatterns("a")).isFalse();
    assertThat(none.couldMatchBelow("")).isFalse();
  }

  @Test
  void tellsWhichPatternsMatch() {
    Glob glob = Glob.compile(List.of("a*", "*.js", "!*.tmp"));

    assertThat(glob.matchingPatterns("b.js")).containsExactly("*.js", "!*.tmp").inOrder();
    assertThat(glob.matchesAllPatterns("a.js")).isTrue();
    assertThat(glob.matchesAllPatterns("b.js")).isFalse();
    assertThat(glob.matchesAnyPattern("a.tmp")).isTrue();
    assertThat(glob.matchesAnyPattern("b.tmp")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "*b,    aa/bb/cc, true",
    "a/b,   aa/bb/cc, true",
    "b/*/d, aa/bb/cc, false",
    "a?b,   aa/bb/cc, false",
    "!bb,   aa/bb/cc, false",
    "!x,    aa/bb/cc, true",
    "'',    aa/bb/cc, false",
    "*,     '',       false",
  })
  void findsAMatchInsideAText(String pattern, String text, boolean found) {
    assertThat(Glob.compile(pattern).isFoundIn(text)).isEqualTo(found);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a/*/c;          . a a/ ./a a/b;  b a/.b a/b/c
          a/**/c;         a a/b/c;         b a/.b
          {a/b,c}/*;      a a/b c;         a/c c/d
          ** !a/**;       b ab;            a a/b
          ** !**/a/**/*;  b;               a b/a b/a/.c
          !a/** a/b/*;    a a/b b;         a/c
          ** !a/*;        a a/b;           .a
          ** !a//**;      a a/b;           .a
          ** !/**;        . a;             /a
          """)
  void prunesDirectories(String patterns, String entered, String pruned) {
    Glob glob = Glob.compile(List.of(patterns.split(" ")));
    assertThat(Arrays.stream((entered + " " + pruned).split(" ")).filter(glob::couldMatchBelow))
        .containsExactlyElementsIn(List.of(entered.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({"a/b, 0", "'{a,b}', 0", "*.?, 2", "a**, 1", "**/*, 3", "[ab]@(c|*), 3"})
  void countsWildcards(String pattern, int count) {
    assertThat(Glob.compile(pattern).wildcardCount()).isEqualTo(count);
  }

  @Test
  void keepsItsOwnCopyOfThePatterns() {
    List<String> patterns = new ArrayList<>(List.of("a*", "!ab"));
    Glob glob = Glob.compile(patterns);
    patterns.clear();
    assertThat(glob.toString()).isEqualTo("a* !ab");
  }

  @Test
  void refusesNull() {
    Glob glob = Glob.compile("a");
    assertThrows(NullPointerException.class, () -> Glob.compile((String) null));
    assertThrows(NullPointerException.class, () -> Glob.compile("a", (Glob.Option) null));
    assertThrows(NullPointerException.class, () -> glob.matches((String) null));
    assertThrows(NullPointerException.class, () -> glob.couldMatchBelow(null));
    assertThrows(NullPointerException.class, () -> Wildcard.compile("a", (Wildcard.Option) null));
  }

  @Test
  void tellsDynamicPatternsFromLiteralPaths() {
    List<String> dynamic = List.of("*", "a/**", "a?", "[a]", "@(a)", "(a|b)", "{a,b}", "!a");
    List<String> literal = List.of("", "a/b", "\\*", "[a", "(a)", "{a}", "${a,b}", "a!", "a|b");

    assertThat(dynamic.stream().filter(pattern -> !Globs.isDynamic(pattern))).isEmpty();
    assertThat(literal.stream().filter(Globs::isDynamic)).isEmpty();
    assertThat(Globs.isDynamic("{a,b}", Glob.Option.NO_BRACES)).isFalse();
    assertThat(Globs.isDynamic("@(a)", Glob.Option.NO_EXTGLOB)).isFalse();
  }

  @Test
  void escapesPaths() {
    assertThat(Globs.escape("Work (old)/a\\b*")).isEqualTo("Work \\(old\\)/a\\\\b\\*");
    assertThat(Globs.fromWindowsPath("C:\\Work (old)")).isEqualTo("C:/Work \\(old\\)");
  }

  @Test
  void anEscapedPathIsLiteralAndUnescapesToItself() {
    GlobSamples samples = new GlobSamples();
    for (int i = 0; i < 3000 * EFFORT; i++) {
      String path = samples.jumble() + "z";
      String pattern = Globs.escape(path);
      Glob glob = Glob.compileStrict(List.of(pattern));

      assertThat(Globs.unescape(pattern)).isEqualTo(path);
      assertThat(Globs.isDynamic(pattern)).isFalse();
      assertThat(glob.filter(List.of(path, "a" + path, path + "z"))).containsExactly(path);
    }
  }

  @Test
  void writesARegexForEachSegment() {
    List<List<String>> rows = Globs.segmentRegexes("!src/**/*.{js,ts}");

    assertThat(rows).hasSize(1);
    assertThat(rows.get(0)).hasSize(3);
    assertThat(rows.get(0).get(0)).isEqualTo("src");
    assertThat("a/b").matches(rows.get(0).get(1));
    assertThat("a.ts").matches(rows.get(0).get(2));
    assertThat("a/b.ts").doesNotMatch(rows.get(0).get(2));
  }

  @Test
  void writesARowForEachChoiceThatHoldsASlash() {
    assertThat(Globs.segmentRegexes("{a/b,c}/d", Glob.Option.IGNORE_CASE))
        .containsExactly(List.of("[Aa]", "[Bb]", "[Dd]"), List.of("[Cc]", "[Dd]"))
        .inOrder();
  }
}
