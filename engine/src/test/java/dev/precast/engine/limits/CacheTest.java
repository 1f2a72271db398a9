package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Memory.allocatedBy;
import static dev.precast.engine.testing.Memory.retainedBy;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.files.IgnoreRules;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.testing.FixedSeed;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A long-lived matcher of a thousand patterns, whose paths lead to more states than it can keep.
 */
class CacheTest {
  private static final int NAMES = 1000;

  /** Each pattern has an ending of its own, so each set of directories in a path is a new state. */
  private static final List<String> PATTERNS = patterns("**/n#/**/*e#.java");

  private static final String REPEATED = "n1/n22/n333/n4/n55/Some22.java";

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  enum Matcher {
    GLOB(patterns -> Glob.compile(patterns)::matches),
    WILDCARD(patterns -> Wildcard.compile(withoutGlobstars(patterns))::matches),
    IGNORE_RULES(patterns -> IgnoreRules.parse(String.join("\n", patterns))::ignores);

    private final Function<List<String>, Predicate<String>> compile;

    Matcher(Function<List<String>, Predicate<String>> compile) {
      this.compile = compile;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRepeatedPathCostsNoMoreAfterManyOthers(Matcher kind) {
    Predicate<String> fresh = kind.compile.apply(PATTERNS);
    Predicate<String> worn = kind.compile.apply(PATTERNS);
    assertThat(paths(3000).parallel().filter(worn).count()).isGreaterThan(0);

    assertThat(bytesPerRepeat(worn)).isAtMost(2 * bytesPerRepeat(fresh));
  }

  @Test
  void aGlobAllocatesNothingForARepeatedPath() {
    Glob glob = Glob.compile(PATTERNS);
    paths(3000).forEach(glob::matches);

    assertThat(bytesPerRepeat(glob::matches)).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource
  void keepsAboutEightMegabytesAtMost(Matcher kind) {
    Predicate<String> matcher = kind.compile.apply(PATTERNS);

    long retained = retainedBy(() -> paths(6000).parallel().filter(matcher).count());

    assertThat(retained).isLessThan(9_000_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"GLOB", "WILDCARD"})
  @SuppressWarnings("ReturnValueIgnored") // Only what matching allocates is of interest.
  void newPathsStopNeedingNewStates(Matcher kind) {
    Predicate<String> matcher = kind.compile.apply(PATTERNS);
    List<String> paths = paths(12_000).toList();
    paths.subList(0, 10_000).forEach(matcher::test);
    List<String> unseen = paths.subList(10_000, paths.size());

    // One state takes over 200 bytes.
    assertThat(allocatedBy(() -> unseen.forEach(matcher::test)) / unseen.size()).isLessThan(200);
  }

  @Test
  void patternsWithTheSameEndingFitInTheCache() {
    Glob glob = Glob.compile(patterns("**/n#/**/*.java"));
    List<String> paths = paths(3000).toList();
    Runnable matchAll = () -> paths.forEach(glob::matches);
    matchAll.run();
    assertThat(glob.filter(paths)).isEqualTo(paths);

    assertThat(allocatedBy(matchAll)).isLessThan(paths.size());
  }

  @Test
  void aNewStateIsSmallAlsoWhereExclusionsAlternate() {
    Glob glob =
        Glob.compile(
            IntStream.range(0, NAMES)
                .mapToObj(i -> (i % 2 == 0 ? "" : "!") + PATTERNS.get(i))
                .toList());
    List<String> paths = paths(3000).toList();
    long characters = paths.stream().mapToLong(String::length).sum();

    assertThat(allocatedBy(() -> paths.forEach(glob::matches)) / characters).isLessThan(500);
    assertThat(glob.filter(List.of("n2/n3/e2.java", "n2/n3/e3.java", "n3/e2.java")))
        .containsExactly("n2/n3/e2.java");
  }

  private static long bytesPerRepeat(Predicate<String> matcher) {
    int repeats = 5000;
    List<String> paths = Collections.nCopies(repeats, REPEATED);
    Runnable work = () -> assertThat(paths.stream().allMatch(matcher)).isTrue();
    work.run();
    return allocatedBy(work) / repeats;
  }

  private static List<String> patterns(String template) {
    return IntStream.range(0, NAMES).mapToObj(i -> template.replace("#", "" + i)).toList();
  }

  private static List<String> withoutGlobstars(List<String> patterns) {
    return patterns.stream().map(pattern -> pattern.replace("**/", "*")).toList();
  }

  private static Stream<String> paths(int count) {
    return IntStream.range(0, count).mapToObj(i -> path(new Random(FixedSeed.SEED + i)));
  }

  private static String path(Random random) {
    String directories = random.ints(6, 0, NAMES).mapToObj(i -> "n" + i + "/").collect(joining());
    return directories + "Some" + random.nextInt(NAMES) + ".java";
  }
}
