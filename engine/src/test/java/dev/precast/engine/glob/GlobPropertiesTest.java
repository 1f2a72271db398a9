package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.GlobSamples.EFFORT;
import static dev.precast.engine.glob.GlobSamples.allJoinings;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The different ways to ask a glob give the same answers. */
@Tag("slow")
class GlobPropertiesTest {
  private static final List<String> PATHS = allJoinings(List.of("a", "b", ".a", "Ab"), "/", 4);

  /** Also with doubled, leading and trailing separators, and with dots for names. */
  private static final List<String> TEXTS =
      Stream.concat(
              Stream.of("", "😀", "\ud83d", "a\n", "10", "(a)", "!a", "[", "a/b/a", "b/.a/a"),
              allJoinings(List.of("a", "b", ".", "/", "\\"), "", 4).stream())
          .toList();

  private final GlobSamples samples = new GlobSamples();

  @Test
  void regexesAgreeUnderEveryCombinationOfOptions() {
    Glob.Option[] all = Glob.Option.values();
    for (int i = 0; i < EFFORT << all.length; i++) {
      int chosen = i;
      checkRegexes(
          samples.list(samples::oddPath),
          Arrays.stream(all)
              .filter(option -> (chosen >> Arrays.asList(all).indexOf(option) & 1) == 1)
              .toArray(Glob.Option[]::new));
    }
  }

  @Test
  void regexesAgreeOnNestedGroups() {
    for (int i = 0; i < 300 * EFFORT; i++) {
      checkRegexes(List.of(samples.name(2)), samples.options());
    }
  }

  @Test
  void jumbledSyntaxIsReadOrRefused() {
    for (int i = 0; i < 500 * EFFORT; i++) {
      List<String> pattern = List.of(samples.jumble());
      Glob.Option[] options = samples.options();
      checkRegexes(pattern, options);
      try {
        assertThat(Glob.compileStrict(pattern, options).regex())
            .isEqualTo(Glob.compile(pattern, options).regex());
      } catch (PatternException slip) {
        assertThat(slip.pattern()).isEqualTo(pattern.get(0));
        assertThat(slip.offset()).isLessThan(pattern.get(0).length());
      }
    }
  }

  @Test
  void noDirectoryAboveAMatchIsPruned() {
    List<String> spelled = new ArrayList<>(PATHS);
    spelled.addAll(List.of("/a", "/a/b", "./a/b", "../a", "../a/b", "a/../b", "a/./b"));
    for (int i = 0; i < 1500 * EFFORT; i++) {
      List<String> patterns = samples.list(i % 2 == 0 ? samples::path : samples::oddPath);
      Glob.Option[] options = samples.options();
      Glob glob = Glob.compile(patterns, options);
      List<String> pruned =
          glob.filter(spelled).stream()
              .filter(path -> !directoriesAbove(path).allMatch(glob::couldMatchBelow))
              .toList();
      assertWithMessage("%s %s", patterns, List.of(options)).that(pruned).isEmpty();
    }
  }

  @Test
  void anEmptyNameDoesNotStopANegationFromPruning() {
    Glob glob = Glob.compile("!a/**/*");

    assertThat(glob.filter(List.of("a/b", "a/..", "a/.", "a//"))).containsExactly("a//");
    assertThat(glob.couldMatchBelow("a")).isFalse();
  }

  @Test
  void theLastPatternThatMatchesDecides() {
    for (int i = 0; i < 300 * EFFORT; i++) {
      List<String> patterns = samples.list(() -> "./" + samples.path());
      Predicate<String> expected = path -> patterns.get(0).startsWith("!");
      for (String pattern : patterns) {
        expected =
            pattern.startsWith("!")
                ? expected.and(Glob.compile(pattern.substring(1), Glob.Option.DOT).negate())
                : expected.or(Glob.compile(pattern));
      }
      assertWithMessage("%s", patterns)
          .that(Glob.compile(patterns).filter(PATHS))
          .isEqualTo(PATHS.stream().filter(expected).toList());
    }
  }

  @Test
  void eachPatternIsJudgedAsIfAlone() {
    for (int i = 0; i < 50 * EFFORT; i++) {
      List<String> patterns = samples.list(samples::oddPath);
      Glob list = Glob.compile(patterns);
      List<Glob> alone = patterns.stream().map(Glob::compile).toList();
      for (String text : TEXTS) {
        assertWithMessage("%s on %s", patterns, text)
            .that(list.matchingPatterns(text))
            .isEqualTo(alone.stream().filter(g -> g.matches(text)).map(Glob::toString).toList());
      }
    }
  }

  @Test
  void bracesMeanWhatTheirValuesMean() {
    String[] scraps = {
      "a",
      "b",
      "/",
      "*",
      "?",
      "@(a|b)",
      "+(a)",
      "[ab]",
      "[",
      "]",
      "{a,b}",
      "{,a}",
      "{*,a}",
      "{,*}",
      "{/,a}",
      "{[,a}",
      "{a,]}",
      "{,@}(a|b)",
      "+({a,b})",
      "!({a,b})",
      "@(a{|,b}b)",
      "{a..b}"
    };
    for (int i = 0; i < 1000 * EFFORT; i++) {
      String pattern = "a" + samples.text(1, 5, scraps);
      assertWithMessage("%s", pattern)
          .that(Glob.compile(pattern).filter(TEXTS))
          .isEqualTo(Glob.compile(Braces.expand(pattern), Glob.Option.NO_BRACES).filter(TEXTS));
    }
  }

  @Test
  void bracesMeanWhatTheirValuesMeanAtTheStartOfAName() {
    String[] scraps = {
      ".",
      "a",
      "/",
      "*",
      "{,.}",
      "{.,a}",
      "{,/}",
      "{.a,?(a)}",
      "{,@(|a)}",
      "?({.,b})",
      "@({.,a}|)",
      "@({.,a}|{.b,b}|)",
      "*(b)",
      "{*,.}",
      "!(.)"
    };
    for (int i = 0; i < 1500 * EFFORT; i++) {
      String pattern = samples.text(1, 5, scraps);
      assertWithMessage("%s", pattern)
          .that(Glob.compile(pattern).filter(TEXTS))
          .isEqualTo(Glob.compile(Braces.expand(pattern), Glob.Option.NO_BRACES).filter(TEXTS));
    }
  }

  @Test
  void aLeadingDotChangesNothing() {
    List<String> relative = TEXTS.stream().filter(text -> text.matches("[ab].*|\\.\\..*")).toList();
    for (int i = 0; i < 300 * EFFORT; i++) {
      String sign = i % 2 == 0 ? "" : "!";
      String pattern = samples.text(1, 1, "*", "**", "a", "{.,a}", "?") + "/" + samples.oddPath();
      Glob plain = Glob.compile(sign + pattern);
      Glob dotted = Glob.compile(sign + ".//./" + pattern);
      for (String text : relative) {
        assertWithMessage("%s on %s", plain, text)
            .that(
                List.of(
                    dotted.matches(text), plain.matches("./" + text), plain.matches(".//" + text)))
            .isEqualTo(Collections.nCopies(3, plain.matches(text)));
      }
    }
  }

  @Test
  void mergedSlashesCountAsOne() {
    for (int i = 0; i < 500 * EFFORT; i++) {
      String pattern = samples.oddPath();
      Glob single = Glob.compile(pattern, Glob.Option.MERGE_SLASHES);
      Glob tripled = Glob.compile(pattern.replace("/", "///"), Glob.Option.MERGE_SLASHES);
      assertWithMessage("%s", pattern).that(tripled.filter(TEXTS)).isEqualTo(single.filter(TEXTS));
    }
  }

  @Test
  void mergedSlashesLeaveARegexNothingToBacktrackOver() {
    assertThat(Glob.compile("a" + "/".repeat(100) + "*", Glob.Option.MERGE_SLASHES).regex())
        .isEqualTo(Glob.compile("a/*", Glob.Option.MERGE_SLASHES).regex());
  }

  @Test
  void aFreshGlobAgreesWithOneThatHasLearnedItsStates() {
    for (int i = 0; i < 100 * EFFORT; i++) {
      List<String> patterns = samples.list(samples::path);
      List<String> learned = Glob.compile(patterns).filter(PATHS);
      for (int k = i % 20; k < PATHS.size(); k += 20) {
        assertWithMessage("%s on %s", patterns, PATHS.get(k))
            .that(Glob.compile(patterns).matches(PATHS.get(k)))
            .isEqualTo(learned.contains(PATHS.get(k)));
      }
    }
  }

  private static Stream<String> directoriesAbove(String path) {
    return Stream.concat(
        path.startsWith("/") ? Stream.of() : Stream.of("", "."),
        IntStream.range(0, path.length())
            .filter(i -> path.charAt(i) == '/')
            .boxed()
            .flatMap(i -> Stream.of(path.substring(0, Math.max(1, i)), path.substring(0, i + 1))));
  }

  private static void checkRegexes(List<String> patterns, Glob.Option... options) {
    Glob glob = Glob.compile(patterns, options);
    Predicate<String> full = Pattern.compile(glob.regex()).asMatchPredicate();
    Predicate<String> partial = Pattern.compile(glob.partialRegex()).asMatchPredicate();
    assertWithMessage("regex of %s %s differs on", patterns, List.of(options))
        .that(TEXTS.stream().filter(text -> full.test(text) != glob.matches(text)).toList())
        .isEmpty();
    assertWithMessage("partial regex of %s %s differs on", patterns, List.of(options))
        .that(TEXTS.stream().filter(t -> partial.test(t) != glob.couldMatchBelow(t)).toList())
        .isEmpty();
  }
}
