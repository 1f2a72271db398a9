package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.match.TextMatcher;
import dev.precast.engine.testing.FixedSeed;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simple patterns are matched by string searches, which must agree with the automaton. */
class SearchTest {
  private static final List<String> PATHS =
      GlobSamples.allJoinings(List.of("", ".", "..", "a", "b", "ab", ".a", "a.b"), "/", 4);

  private final GlobSamples samples = new GlobSamples();

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          *.java true
          pom.xml true
          .env true
          Test*.java true
          *.{7z,r{1..3}} true
          .github/** true
          src/**/*.{java,kt} true
          src/**/app/**/test/Test*.java true
          !**/.git/** true
          **/.git/** false
          src/*/pom.xml false
          *.[ch] false
          {a/b,c}/** false
          ./a false
          """)
  void commonShapesNeedNoAutomaton(String pattern, boolean isSimple) {
    assertThat(Glob.compile(pattern).isSearched()).isEqualTo(isSimple);
  }

  @Test
  void simpleGlobs() {
    int searched = 0;
    for (int i = 0; i < 500 * GlobSamples.EFFORT; i++) {
      List<String> patterns = i % 3 == 0 ? samples.list(this::simpleGlob) : List.of(simpleGlob());
      Glob.Option[] options =
          switch (i % 4) {
            case 0 -> samples.options();
            case 1 -> new Glob.Option[] {Glob.Option.DOT};
            default -> new Glob.Option[0];
          };
      Glob glob = Glob.compile(patterns, options);
      if (glob.isSearched()) {
        searched++;
        for (String path : PATHS) {
          assertAgrees(glob, options, path);
        }
        for (int j = 0; j < 500; j++) {
          assertAgrees(
              glob, options, samples.text(3, 9, "a/", "a/", "b/", "a", "b", ".", "/", "A"));
        }
      }
    }
    assertThat(searched).isGreaterThan(150);
  }

  @Test
  void scrapsOfGlobs() {
    int searched = 0;
    for (int i = 0; i < 3_000 * GlobSamples.EFFORT; i++) {
      List<String> patterns = List.of(i % 2 == 0 ? samples.jumble() : samples.oddPath());
      Glob.Option[] options = samples.options();
      Glob glob = Glob.compile(patterns, options);
      if (glob.isSearched()) {
        searched++;
        for (int j = 0; j < 100; j++) {
          String filled = patterns.get(0).replace("*", samples.text(0, 2, "a", ".", "/", "\\"));
          assertAgrees(glob, options, j % 2 == 0 ? filled : filled.replace("\\", ""));
        }
      }
    }
    assertThat(searched).isGreaterThan(100);
  }

  @Test
  void wildcards() {
    Random random = new Random(FixedSeed.SEED);
    List<String> texts = GlobSamples.allJoinings(List.of("", "a", "b", "A", "😀"), "", 4);
    Supplier<String> pattern =
        () -> samples.text(0, 5, "a", "a", "b", "ab", "*", "*", "*", "*", "?", "\\*", "\ud83d");
    int searched = 0;
    for (int i = 0; i < 600 * GlobSamples.EFFORT; i++) {
      Wildcard.Option[] options =
          Arrays.stream(Wildcard.Option.values())
              .filter(option -> random.nextInt(3) == 0)
              .toArray(Wildcard.Option[]::new);
      Wildcard wildcard =
          Wildcard.compile(i % 3 == 0 ? List.of(pattern.get()) : samples.list(pattern), options);
      searched += wildcard.isSearched() ? 1 : 0;
      for (String text : texts) {
        assertAgrees(wildcard, options, text);
      }
    }
    assertThat(searched).isGreaterThan(100);
  }

  @Test
  void aSearchedGlobStillHasItsRegexAndItsDirectories() {
    Glob glob = Glob.compile("src/**/*.kt");

    assertThat(Pattern.matches(glob.regex(), "src/a/B.kt")).isTrue();
    assertThat(glob.couldMatchBelow("src/a")).isTrue();
    assertThat(glob.couldMatchBelow("docs")).isFalse();
  }

  private String simpleGlob() {
    return samples.text(0, 3, "a/", "a/", "b/", "ab/", ".a/", "**/", "**/", "**/")
        + samples.text(
            1,
            1,
            "**",
            "**",
            "*",
            "a",
            ".a",
            "a*",
            "*b",
            "*.b",
            "a*a",
            ".*",
            "*.",
            "{a,ab}",
            "{b,ab,.a}",
            "*{ab,b}",
            "a*{,b}",
            "*{,.b}",
            "a{,.}b",
            "a**",
            "a*{b,{a,.}b}",
            "***");
  }

  /** Only a string is searched, so a buffer gets the answer of the automaton. */
  private static void assertAgrees(TextMatcher matcher, Enum<?>[] options, String text) {
    boolean expected = matcher.matches(CharBuffer.wrap(text));
    if (matcher.matches(text) != expected) {
      assertWithMessage(
              "%s with %s on '%s' should be %s", matcher, List.of(options), text, expected)
          .fail();
    }
  }
}
