package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.match.PatternException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits on globs and wildcards, from both sides. The build gives these tests 256 MB. */
@Tag("slow")
class GlobLimitsTest {
  @Test
  void patternLength() {
    String longest = "?".repeat(65_536);
    List<String> texts = List.of("a".repeat(65_535), "a".repeat(65_536));
    String tooLong =
        "[PrecastPatternTooLong] The pattern has 65,537 characters; the limit is 65,536.";

    assertThat(Glob.compile(longest).filter(texts)).containsExactly(texts.get(1));
    assertThat(Wildcard.compile(longest).filter(texts)).containsExactly(texts.get(1));
    assertThat(headlineOf(() -> Glob.compile(longest + "a"))).isEqualTo(tooLong);
    assertThat(headlineOf(() -> Wildcard.compile(longest + "a"))).isEqualTo(tooLong);
    assertThat(headlineOf(() -> Globs.bases(List.of(longest + "a")))).isEqualTo(tooLong);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          @(;     )
          ?(;     )
          *(;     )
          +(;     )
          !(;     )
          (b|;    )
          +(.b|;  )
          {b,;    }
          {.b,;   }*
          {b/c,;  }
          ?(.b|;  )*
          """)
  void nestingOnASmallStack(String open, String close) throws Exception {
    String deepest = open.repeat(256) + "a" + close.repeat(256);
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              Glob glob = Glob.compile(deepest);
              assertThat(glob.regex()).contains("a");
              assertThat(glob.couldMatchBelow("")).isTrue();
              assertThat(Globs.bases(List.of(deepest))).containsKey("");
              assertThat(Globs.segmentRegexes(deepest)).isNotEmpty();

              PatternException deep =
                  assertThrows(PatternException.class, () -> Glob.compile(open + deepest + close));
              assertThat(deep.offset()).isEqualTo(256 * open.length());
              assertThat(deep).hasMessageThat().contains("257 levels deep; the limit is 256.");
              return glob.matches("a");
            });
    new Thread(null, task, "small stack", 512 << 10).start();
    assertThat(task.get()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "}", "{,", "[", "]", "[!", "[[:", "[[.", "(", ")", "(|", "@("})
  void thousandsOfUnbalancedMarksAreText(String piece) {
    String pattern = piece.repeat(65_536 / piece.length());
    assertThat(Glob.compile(pattern).filter(List.of(pattern, piece))).containsExactly(pattern);
  }

  @ParameterizedTest
  @CsvSource({"[[:a:], [a", "[[.a.], [a"})
  void thousandsOfBracketsWhoseClosersBelongToClasses(String piece, String text) {
    assertThat(Glob.compile(piece.repeat(10_000)).matches(text.repeat(10_000))).isTrue();
  }

  @Test
  void bracesThatMustBeSpelledOut() {
    assertThat(Glob.compile("{x,y/}".repeat(10)).matches("xy/".repeat(5))).isTrue();
    assertThat(Glob.compile("{x,y/z}/".repeat(200) + "*").matches("x/".repeat(200) + "a")).isTrue();
    assertThat(messageOf(() -> Glob.compile("a" + "{x,y/}".repeat(200)), 1))
        .matches(
            "\\[PrecastTooManyVariants] Braces that hold a '/', or stand inside a bracket, a"
                + " repetition or a !\\(...\\), must be spelled out, which takes at least"
                + " 1,00\\d,\\d{3} characters; the limit is 1,000,000. Keep each choice within one"
                + " path segment, and write a\\|b instead of \\{a,b} inside a group.");
    assertThat(headlineOf(() -> Glob.compile("[{" + "0".repeat(60_000) + "..99999}]")))
        .startsWith("[PrecastTooManyVariants]");
  }

  @Test
  void aListSharesOneBudgetForItsVariants() {
    String costly = "{x,y/}".repeat(12);
    assertThat(Glob.compile(costly).matches("x".repeat(12))).isTrue();
    assertThat(headlineOf(() -> Glob.compile(Collections.nCopies(1_000, costly))))
        .startsWith("[PrecastTooManyVariants]");
    assertThat(Glob.compile(Collections.nCopies(20_000, "{a/b,c/d}{e/f,g}/*")).matches("c/dg/h"))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"d%d/+({1..40000})", "d%d/!({1..40000})", "d%d/[{1..40000}]"})
  void sequencesThatFitAloneAreRefusedTogether(String format) {
    List<String> patterns = IntStream.range(0, 16).mapToObj(format::formatted).toList();
    assertThat(headlineOf(() -> Glob.compile(patterns))).startsWith("[PrecastTooManyVariants]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"./", ".//", "{.,a}/"})
  void thousandsOfLeadingDots(String piece) {
    assertThat(Glob.compile(piece.repeat(5_000) + "b").filter(List.of("b", "/b")))
        .containsExactly("b");
  }

  @Test
  void complementStates() {
    Glob largest = Glob.compile("!(*a" + "?".repeat(15) + ")");
    assertThat(largest.filter(List.of("a".repeat(15), "a".repeat(16))))
        .containsExactly("a".repeat(15));
    assertRefused(
        () -> Glob.compile("b!(*a" + "?".repeat(16) + ")"),
        1,
        """
        [PrecastComplementTooLarge] The !(...) at character 2 needs more than the limit of 70,000 \
        automaton states.
            b!(*a????????????????)
             ^
        Simplify it, or exclude with a separate pattern that starts with '!'.
        """);
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 7, 26, 35, 977})
  void aLongSequenceWithAnAwkwardStepFits(long step) {
    long last = 777_777_777_777_777L;
    Glob glob = Glob.compile("v{2.." + last + ".." + step + "}.*");

    for (long around : new long[] {0, 1_000_000_000, last}) {
      for (long n = around - 1000; n <= around + 1000; n++) {
        assertWithMessage("%s", n)
            .that(glob.matches("v" + n + ".txt"))
            .isEqualTo(n >= 2 && n <= last && (n - 2) % step == 0);
      }
    }
  }

  @Test
  void regexOfAComplement() {
    assertThat(headlineOf(Glob.compile("!(*a????????)*")::regex))
        .startsWith("[PrecastRegexTooLong] The regex would have at least 4,");
    assertThat("b").matches(Glob.compile("!(" + "a".repeat(200) + ")*").regex());
    assertThat(messageOf(Glob.compile("!(" + "a".repeat(2000) + ")*")::regex, 0))
        .isEqualTo(
            "[PrecastRegexTooDeep] The regex for a !(...) would be nested more than 256 levels"
                + " deep. Shorten the !(...), or call matches, which needs no regex.");
  }

  @Test
  void regexLength() {
    int each = Glob.compile("a[[:alpha:]]").regex().length() - Glob.compile("a").regex().length();
    int room = 4_000_000 - Glob.compile("a").regex().length();
    String full = "a" + "[[:alpha:]]".repeat(room / each) + "a".repeat(room % each);

    assertThat(Glob.compile(full).regex()).hasLength(4_000_000);
    assertThat(headlineOf(Glob.compile(full + "a")::regex))
        .isEqualTo(
            "[PrecastRegexTooLong] The regex would have 4,000,001 characters; the limit is"
                + " 4,000,000.");
  }

  @Test
  void rowsOfSegmentRegexes() {
    assertThat(Globs.segmentRegexes("{x,y/z}/".repeat(10))).hasSize(1024);
    assertThat(messageOf(() -> Globs.segmentRegexes("{x,y/z}/".repeat(30)), 0))
        .isEqualTo(
            "[PrecastTooManyRows] With each choice of its braces in a row of its own, the pattern"
                + " has more than the limit of 1,000,000 segments. Keep each choice within one path"
                + " segment.");
  }

  @Test
  void basesOfLongPatterns() {
    String deep = "a/".repeat(30_000);
    assertThat(Globs.bases(List.of(deep + "*")))
        .containsExactly(deep.substring(0, 59_999), List.of("*"));
    assertThat(Globs.bases(List.of("{1..1000}/" + deep + "*")).keySet()).containsExactly("");
    assertThat(Globs.bases(List.of("a/*", "!" + "**/".repeat(20_000) + "b")).get("a")).hasSize(2);
    assertThat(
            messageOf(
                () -> Globs.bases(List.of("a/".repeat(1000) + "*", "!" + "**/a/".repeat(10_000))),
                0))
        .isEqualTo(
            "[PrecastBasesTooLong] The negations that remain below the bases would have more than"
                + " the limit of 16,000,000 characters. Use fewer globstars in this pattern, or"
                + " shorter bases.");
  }

  /** Returns cause and fix, without the excerpt between them. */
  private static String messageOf(Executable call, int offset) {
    PatternException refusal = assertThrows(PatternException.class, call);
    assertThat(refusal.offset()).isEqualTo(offset);
    List<String> lines = refusal.getMessage().lines().toList();
    return lines.get(0) + " " + lines.get(3);
  }
}
