package dev.precast.benchmarks.matching;

import static java.util.stream.Collectors.joining;

import com.hrakaroo.glob.GlobPattern;
import com.hrakaroo.glob.MatchingEngine;
import dev.precast.annotations.GlobMatch;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springframework.util.AntPathMatcher;

/**
 * The peers read globs in different ways, so the inputs are those on which the ways coincide: no
 * hidden names, and at least one directory for each globstar. Near misses have one typo.
 */
final class GlobScenarios {
  @GlobMatch(className = "Sources")
  static final String SOURCES = "**/*.{java,kt}";

  @GlobMatch(className = "SourcesWithDot", dot = true)
  static final String SOURCES_WITH_DOT = SOURCES;

  @GlobMatch(className = "Tests")
  static final String TESTS = "src/**/test/**/*Test.java";

  @GlobMatch(className = "TestsWithDot", dot = true)
  static final String TESTS_WITH_DOT = TESTS;

  @GlobMatch(className = "ModulesWithDot", dot = true)
  static final String MODULES = "**/node_modules/**";

  @GlobMatch(className = "Reports")
  static final String REPORTS = "**/reports/*/run-??-*.xml";

  private GlobScenarios() {}

  static List<Scenario> all() {
    return List.of(
        of(SOURCES, true, SourcesWithDot::matches),
        of(SOURCES, false, Sources::matches),
        of(TESTS, true, TestsWithDot::matches),
        of(TESTS, false, Tests::matches),
        of(MODULES, true, ModulesWithDot::matches),
        of(REPORTS, false, Reports::matches),
        of("100 globs, dot", Braces.expand(Ignored.PATTERN), true, IgnoredWithDot::matches),
        of("100 globs", Braces.expand(Ignored.PATTERN), false, IgnoredWithoutDot::matches),
        thousand(),
        distinctEndings());
  }

  /** Leaves out the peers that take one regex, which would be of a thousand globs. */
  private static Scenario thousand() {
    List<String> globs = ManyIgnored.GLOBS;
    return new Scenario(
        "1,000 globs",
        () -> {
          Predicate<String> isMember = Glob.compile(globs)::matches;
          Predicate<Path> peer = anyOf(globs, GlobScenarios::pathMatcher);
          return Scenario.halfAndHalf(
              random -> SamplePaths.matching(globs, random),
              (member, random) -> SamplePaths.matching(List.of("src/**/*.java"), random),
              isMember,
              text -> peer.test(Path.of(text)) == isMember.test(text));
        },
        false,
        List.of(
            Contender.generated(ThousandIgnored::matches),
            new Contender<>(
                "PathMatcher", Path::of, () -> anyOf(globs, GlobScenarios::pathMatcher)),
            Contender.of("Precast at run time", () -> Glob.compile(globs)::matches)));
  }

  /** Each set of directories in a path leaves other globs alive, so no one DFA can hold them. */
  private static Scenario distinctEndings() {
    int count = 1_000;
    List<String> globs =
        IntStream.range(0, count).mapToObj(i -> "**/n" + i + "/**/*e" + i + ".java").toList();
    Function<Random, String> member =
        random -> {
          int[] names = random.ints(6, 0, count).toArray();
          String directories = IntStream.of(names).mapToObj(i -> "n" + i + "/").collect(joining());
          return directories + "Some" + names[1 + random.nextInt(4)] + ".java";
        };
    return new Scenario(
        "1,000 globs with distinct endings, at run time",
        () ->
            Scenario.halfAndHalf(
                member,
                (path, random) -> path.replace("Some", "Some" + count),
                Glob.compile(globs)::matches,
                path -> true),
        false,
        List.of(
            Contender.of("Precast", () -> Glob.compile(globs)::matches),
            new Contender<>(
                "PathMatcher", Path::of, () -> anyOf(globs, GlobScenarios::pathMatcher))));
  }

  private static Scenario of(String glob, boolean dot, Predicate<String> generated) {
    return of("`" + glob + "`" + (dot ? ", dot" : ""), List.of(glob), dot, generated);
  }

  private static Scenario of(
      String name, List<String> globs, boolean dot, Predicate<String> generated) {
    List<String> plain = globs.stream().flatMap(glob -> Braces.expand(glob).stream()).toList();
    List<String> regexes = plain.stream().map(GlobScenarios::toRegex).toList();
    Glob.Option[] options = dot ? new Glob.Option[] {Glob.Option.DOT} : new Glob.Option[0];
    Contender<Path> pathMatcher =
        new Contender<>("PathMatcher", Path::of, () -> anyOf(globs, GlobScenarios::pathMatcher));
    Contender<String> hrakaroo =
        Contender.of("hrakaroo glob", () -> anyOf(plain, GlobScenarios::hrakaroo));
    return new Scenario(
        name,
        () -> {
          Predicate<String> isMember = Glob.compile(globs, options)::matches;
          Predicate<String> strictest = pathMatcher.onText();
          Predicate<String> loosest = hrakaroo.onText();
          return Scenario.halfAndHalf(
              random -> SamplePaths.matching(plain, random),
              Scenario::typo,
              isMember,
              text ->
                  Path.of(text).toString().equals(text)
                      && !text.startsWith("/")
                      && strictest.test(text) == isMember.test(text)
                      && loosest.test(text) == isMember.test(text));
        },
        false,
        List.of(
            Contender.generated(generated),
            pathMatcher,
            Contender.of("AntPathMatcher", () -> anyOf(plain, GlobScenarios::ant)),
            Contender.of(
                "RE2/J", () -> com.google.re2j.Pattern.compile(String.join("|", regexes))::matches),
            Contender.brics(regexes),
            hrakaroo,
            Contender.of("Precast at run time", () -> Glob.compile(globs, options)::matches)));
  }

  static <T> Predicate<T> anyOf(List<String> globs, Function<String, Predicate<T>> compile) {
    List<Predicate<T>> matchers = globs.stream().map(compile).toList();
    if (matchers.size() == 1) {
      return matchers.get(0);
    }
    return input -> {
      for (int i = 0; i < matchers.size(); i++) {
        if (matchers.get(i).test(input)) {
          return true;
        }
      }
      return false;
    };
  }

  /** That library has only a star that crosses slashes, and the question mark. */
  static Predicate<String> hrakaroo(String glob) {
    MatchingEngine engine = GlobPattern.compile(glob.replace("**", "*"));
    return engine::matches;
  }

  /** Writes the part of regex syntax that RE2/J and dk.brics share with the JDK. */
  private static String toRegex(String glob) {
    return glob.replace(".", "\\.")
        .replace("?", "[^/]")
        .replace("**/", "\0")
        .replace("**", "\1")
        .replace("*", "[^/]*")
        .replace("\0", "([^/]*/)*")
        .replace("\1", ".*");
  }

  private static Predicate<Path> pathMatcher(String glob) {
    return FileSystems.getDefault().getPathMatcher("glob:" + glob)::matches;
  }

  private static Predicate<String> ant(String glob) {
    AntPathMatcher matcher = new AntPathMatcher();
    return path -> matcher.match(glob, path);
  }
}
