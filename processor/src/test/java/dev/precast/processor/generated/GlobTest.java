package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.glob.Glob.Option.DOT;
import static dev.precast.engine.glob.Glob.Option.IGNORE_CASE;
import static dev.precast.engine.glob.Glob.Option.MATCH_BASE;
import static dev.precast.engine.glob.Glob.Option.NO_BRACES;
import static dev.precast.engine.glob.Glob.Option.NO_EXTGLOB;
import static dev.precast.engine.glob.Glob.Option.NO_GLOBSTAR;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.pick;
import static dev.precast.processor.testing.Texts.times;

import dev.precast.engine.glob.Glob;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Matchers;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every strategy for {@code @GlobMatch}. */
class GlobTest {
  private static final String TABLE = "AUTOMATON";
  private static final List<String> SIMPLE_NAMES =
      List.of("a", "b", "ab", "**", "**", "*", "a?", ".a", "..", ".", "");
  private static final List<String> SIMPLE_ENDS =
      List.of("*", "*.a", "*b", "*.{a,b}", "*{,a}", "*.", "**", "a", ".a", "{a,b.a}", "");
  private static final List<String> ANY_PIECES =
      List.of(
          "a", "b", ".", "/", "/", "*", "**", "?", "[a-b]", "[!a]", "{a,b/}", "{1..12}", "@(a|b)",
          "+(a)", "!(a)", "É", "😀");
  private static final String EXTENSIONS = "**/*.{x{1..15},É}";
  private static final List<String> INDEXED =
      List.of(
          "**/*.a",
          "**/*.{b,a.b}",
          "**/*.",
          "**/a",
          "**/.a",
          "**/{b,b.a,😀}",
          "**/..",
          "**/a/**",
          "**/.a/**",
          "**/a/b",
          "**/{b,ab}/**",
          "**/a*",
          "**/.*",
          "**/*b",
          "**/?",
          "**/*",
          "**/!(a)",
          "a/**",
          "*/b",
          "a/**/b",
          "*.a",
          "./b/*",
          "/**");

  private final Random random = Texts.seeded();
  private final List<String> paths = paths();

  @TestFactory
  Stream<DynamicTest> shapes() {
    List<Sample> samples = new ArrayList<>();
    for (String pattern :
        List.of(
            "a",
            "a/{a,b}",
            "*",
            "**",
            "a/*",
            "a/**",
            "*.a",
            "**/*",
            "**/*.{a,b}",
            "**/a",
            "**/a/b",
            "**/a/**",
            "a/**/b/**/*a",
            "**/a/a/**/b/**/{a,b}",
            ".a/**",
            "!a/**",
            "!a/*",
            "!**",
            "!**/*.a",
            "!a/**/*a",
            "!**/a/**",
            "!*",
            "**/*{,a}",
            "a*",
            "a*a",
            "b/a*{a,.b}",
            "**/a*{,b}",
            "**/b*.{a,b}",
            "**/a/*",
            "**/a/**/a/a*",
            "**/a/**/b/*a",
            "**/b/**/a*{a,ab}",
            "!**/a/**/a*a",
            "!**/a/.*",
            "**/{1..7}",
            "{.a,b{,.a}}")) {
      samples.add(glob(pattern).and(GlobTest::hasNoTableForMatches));
      samples.add(glob(pattern, DOT));
    }
    for (String pattern :
        List.of(
            "**/a*",
            "**/?",
            "*/a",
            "a/*/b",
            "**/a/*.{a,b}",
            "**/a/*/?.*a",
            "a/**/*b/a?*",
            "?*.a",
            "**/*.a/b",
            "**/??/*",
            ".a/*/*",
            "**/a*a",
            "**/*[ab].a",
            "**/[ab]?*",
            "[ab]/*.[a-b]",
            "**/[.a]*[.b]",
            "**/a[.b]/[aceg]",
            "**/*[ab]/b")) {
      samples.add(glob(pattern).and(GlobTest::hasNoTableForMatches));
      samples.add(glob(pattern, DOT).and(GlobTest::hasNoTableForMatches));
      samples.add(glob("!" + pattern).and(GlobTest::hasNoTableForMatches));
    }
    samples.add(glob("**/.*", DOT).and(GlobTest::hasNoTableForMatches));
    samples.add(glob("?[ab]").showing(TABLE));
    samples.add(glob("**/*[!a].a").showing("endsWith").showing(TABLE));
    samples.add(glob("**/.*").showing(TABLE));
    samples.add(Matchers.glob(List.of("**/*.a", "!b/**", "b/a/*"), paths));
    samples.add(Matchers.glob(List.of("!**/a", "a/a"), paths));
    samples.add(Matchers.glob(List.of("!a", "!b"), paths));
    return Sample.tests(samples);
  }

  @TestFactory
  Stream<DynamicTest> aSimpleGlobIsShort() {
    return Sample.tests(
        List.of(
            glob("*.java")
                .showing("// *.java\n")
                .and(lookup -> assertThat(linesForMatching(lookup)).isLessThan(150)),
            Matchers.glob(List.of("src/**/*.kt", "!**/*Test.kt"), paths)
                .showing("// !**/*Test.kt\n    if (matchesTestKt(text, start))")
                .showing("matchesSrcKt")
                .and(lookup -> assertThat(lookup.source()).doesNotContain("class DfaRunner"))));
  }

  @TestFactory
  Stream<DynamicTest> aGlobInACommentStaysText() {
    return Sample.tests(
        List.of(
            glob("a\\u000a}").showing("// \"a\\\\u000a}\"\n"),
            glob("a\n}\r}").showing("// \"a\\n}\\r}\"\n"),
            glob("\\é\\user"),
            glob("/**").showing("// \"/**\"\n"),
            glob("a /**").showing("// \"a /**\"\n"),
            glob("$L/*/$"),
            glob("é".repeat(200) + "/*"),
            Matchers.glob(List.of("a/*", "*/a", "*", "**"), paths).showing("matchesA2")));
  }

  /** Sixteen extensions make an index of any list that is too long for shapes. */
  @TestFactory
  Stream<DynamicTest> indexes() {
    String hard = "*a" + "?".repeat(24);
    List<String> longNames =
        times(600, i -> mix(random, List.of("a", "a", "a", "b", "b", "c", "😀", "a/b"), 20, 40));
    List<Sample> samples = new ArrayList<>();
    samples.add(
        Matchers.glob(List.of(EXTENSIONS, "**/" + hard, "**/*b", "!**/a/*c"), longNames)
            .showing("class NfaRunner")
            .showing("BY_NAME_PATTERN"));
    samples.add(
        Matchers.glob(List.of(EXTENSIONS, "**/" + hard + "/*", "**/ba/**"), longNames)
            .showing("BY_WHOLE_PATH"));
    samples.add(
        Matchers.glob(List.of(EXTENSIONS, "**/@(a/b)", "@(a/b)", "", "!**/@(a/b)"), paths)
            .showing("class WordTable"));
    samples.add(
        Matchers.glob(List.of("**/{1..20}", "**/*.é", "**/AB", "!B/**"), paths, IGNORE_CASE)
            .showing("class WordTable"));
    samples.add(
        Matchers.glob(List.of(EXTENSIONS, "a", "!b*", "**/" + hard), paths, MATCH_BASE)
            .showing("class WordTable"));
    samples.add(Matchers.glob(List.of("!" + EXTENSIONS), paths).showing("class WordTable"));
    for (int i = 0; i < 40; i++) {
      boolean negations = i % 3 > 0;
      List<String> globs =
          new ArrayList<>(
              times(random.nextInt(1, 9), j -> (negations ? sign() : "") + pick(random, INDEXED)));
      globs.add(random.nextInt(globs.size() + 1), (negations ? sign() : "") + EXTENSIONS);
      if (globs.stream().anyMatch(glob -> glob.matches("!?\\*\\*/.*/.*"))) {
        // One table would be used instead, if it fitted.
        globs.add("**/" + hard);
      }
      samples.add(Matchers.glob(globs, paths, options(DOT)).showing("class WordTable"));
    }
    return Sample.tests(samples);
  }

  @TestFactory
  Stream<DynamicTest> automata() {
    String hard = "*a" + "?".repeat(24);
    List<String> longNames =
        times(600, i -> mix(random, List.of("a", "a", "b", "b", "c", "😀"), 10, 30));
    return Sample.tests(
        List.of(
            glob("a?/[!a]*").showing(TABLE),
            glob("**/!(*.a)").showing(TABLE),
            glob("{1..1000000}/**").showing(TABLE),
            glob("*[[:upper:]]").showing(TABLE),
            glob("[😀-😎]*").showing(TABLE),
            glob("**/*.{A,é}", IGNORE_CASE).showing(TABLE),
            glob("*.a", MATCH_BASE),
            glob("{a,b}", NO_BRACES),
            glob("+(a)", NO_EXTGLOB),
            glob("**/a", NO_GLOBSTAR),
            glob("./a/*"),
            glob(".//a/*"),
            glob("/**"),
            glob("!*/a"),
            glob("+([^/]).a"),
            glob(""),
            Matchers.glob(List.of("a", "!a"), paths),
            Matchers.glob(List.of("*", "!a", "*/*", "!b/*", "**/b"), paths).showing(TABLE),
            Matchers.glob(List.of(hard), longNames).showing("class NfaRunner"),
            Matchers.glob(List.of(hard + "/b"), longNames).showing("class NfaRunner"),
            Matchers.glob(List.of("*b", hard, "!*cc*"), longNames).showing("class RunnerChain"),
            Matchers.glob(List.of("*a????????", "!*b?????????", "*c???????"), longNames)
                .showing("class RunnerChain")));
  }

  @TestFactory
  Stream<DynamicTest> seededLists() {
    return Sample.tests(
        Stream.concat(
                times(
                    50,
                    i ->
                        Matchers.glob(
                            times(random.nextInt(1, 4), j -> simpleGlob()), paths, options(DOT)))
                    .stream(),
                times(
                    40,
                    i ->
                        Matchers.glob(
                            times(
                                random.nextInt(1, 4), j -> sign() + mix(random, ANY_PIECES, 1, 5)),
                            paths,
                            options(DOT, IGNORE_CASE, MATCH_BASE)))
                    .stream())
            .toList());
  }

  @TestFactory
  Stream<DynamicTest> seededNames() {
    List<String> pieces =
        List.of("a", "b", ".", "*", "*", "?", "[ab]", "[.a]", "[.]", "😀", "{a,b.a}");
    return Sample.tests(
        times(
            80,
            i ->
                glob(
                    sign()
                        + pick(random, List.of("", "**/", "**/", "a/", "a/**/", ".a/**/"))
                        + String.join(
                            "/", times(random.nextInt(1, 3), j -> mix(random, pieces, 1, 4))),
                    options(DOT))));
  }

  /** Leaves out two members that no strategy changes. */
  private static long linesForMatching(Loaded lookup) {
    return lookup
        .source()
        .replaceAll("(?ms)^  /\\*\\*\\s+(\\* )?(Lists the patterns|Spells paths).*?^  }\n", "")
        .lines()
        .count();
  }

  private static void hasNoTableForMatches(Loaded lookup) {
    assertThat(lookup.source()).doesNotContain(TABLE);
  }

  private Sample glob(String pattern, Glob.Option... options) {
    return Matchers.glob(List.of(pattern), paths, options);
  }

  private String simpleGlob() {
    List<String> names = SIMPLE_NAMES.subList(0, random.nextInt(4) == 0 ? SIMPLE_NAMES.size() : 7);
    return sign()
        + String.join("", times(random.nextInt(4), i -> pick(random, names) + "/"))
        + pick(random, SIMPLE_ENDS);
  }

  private String sign() {
    return random.nextInt(4) == 0 ? "!" : "";
  }

  private Glob.Option[] options(Glob.Option... candidates) {
    return Stream.of(candidates)
        .filter(unused -> random.nextInt(3) == 0)
        .toArray(Glob.Option[]::new);
  }

  /** All short paths, with their "./", "..", hidden and empty names, and some longer ones. */
  private List<String> paths() {
    List<String> all = new ArrayList<>(Texts.all(List.of("a", "b", ".", "/"), 5));
    List<String> names =
        List.of(
            "a", "a", "b", "b", "ab", "b.a", ".a", ".", "..", "", "A.É", "😀", "7", "12", "{a,b}",
            "+(a)");
    all.addAll(
        times(
            1_000,
            i ->
                String.join(
                    "/",
                    times(
                        random.nextInt(1, 7),
                        j -> pick(random, names.subList(0, i % 2 == 0 ? 6 : names.size()))))));
    return all;
  }
}
