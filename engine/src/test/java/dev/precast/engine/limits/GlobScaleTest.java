package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.match.TextMatcher;
import dev.precast.engine.testing.FixedSeed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns and texts that would never finish if anything were expanded or tried twice. */
class GlobScaleTest {
  /** Has 2^25 deterministic states, so a matcher soon runs out of room for them. */
  private static final String A_THEN_24 = "*a" + "?".repeat(24);

  private final Random random = new Random(FixedSeed.SEED);

  @ParameterizedTest
  @ValueSource(strings = {"", "*", "?", "/"})
  void twoHundredChainedGroups(String between) {
    Glob glob = Glob.compile(("{x,y}" + between).repeat(200) + "z");
    String text = ("x" + between + "y" + between).repeat(100) + "z";

    assertThat(glob.filter(List.of(text, text.substring(1)))).containsExactly(text);
    assertThat(glob.regex().length()).isLessThan(5000);
  }

  @Test
  void rangesAreNeverExpanded() {
    Glob glob = Glob.compile("{1..1000000}/*-{0..9223372036854775807..5}");

    assertThat(glob.filter(List.of("1000000/a-15", "1000001/a-15", "1/a-16", "01/a-15")))
        .containsExactly("1000000/a-15");
    assertThat(glob.couldMatchBelow("999999")).isTrue();
    assertThat(glob.regex().length()).isLessThan(1000);
  }

  @Test
  void answersStayRightPastTheBudgetForStates() {
    List<String> texts = texts(3000);
    for (TextMatcher matcher : List.of(Glob.compile(A_THEN_24), Wildcard.compile(A_THEN_24))) {
      assertThat(matcher.filter(texts)).isEqualTo(withAThen24(texts));
    }
  }

  @Test
  void textsOfAMillionCharacters() {
    String name = "a".repeat(1_000_000);
    String path = "a/".repeat(500_000);
    String noise = text(1_000_000) + "a" + text(24);

    assertThat(Glob.compile("*a".repeat(20) + "b").matches(name)).isFalse();
    assertThat(Glob.compile("+(+(a)|!(b))").matches(name)).isTrue();
    assertThat(Glob.compile("**/a/**/a/**/b").matches(path + "b")).isTrue();
    assertThat(Glob.compile("**/b/*").couldMatchBelow(path)).isTrue();
    assertThat(Glob.compile("a/*b").isFoundIn(path)).isFalse();
    assertThat(Wildcard.compile("*a".repeat(20) + "b").matches(name)).isFalse();
    assertThat(Wildcard.compile(A_THEN_24).matches(noise)).isTrue();
  }

  @Test
  void aThousandGlobsInOneList() {
    List<String> patterns = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (int i = 0; i < 250; i++) {
      patterns.addAll(
          List.of("**/*.e" + i, "**/d" + i + "/**", "s" + i + "/*", "!**/x" + i + ".*"));
      kept.addAll(List.of("a/b.e" + i, "a/d" + i + "/b/c", "s" + i + "/b"));
      paths.addAll(List.of("a/b.f" + i, "a/d" + i, "a/s" + i + "/b", "a/x" + i + ".e" + i));
    }
    paths.addAll(kept);
    Glob glob = Glob.compile(patterns);

    assertThat(glob.filter(paths)).isEqualTo(kept);
    assertThat(paths.stream().filter(Pattern.compile(glob.regex()).asMatchPredicate()).toList())
        .isEqualTo(kept);
    assertThat(glob.couldMatchBelow("a/b")).isTrue();
  }

  @Test
  void threadsShareOneGlobWhileItLearns() throws Exception {
    int threads = 4;
    Glob glob = Glob.compile(A_THEN_24);
    List<String> texts = texts(1500);
    CyclicBarrier start = new CyclicBarrier(threads);
    Callable<List<List<String>>> task =
        () -> {
          start.await();
          return List.of(
              glob.filter(texts), texts.stream().filter(glob::matchesAnyPattern).toList());
        };

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<List<List<String>>> answers :
          pool.invokeAll(Collections.nCopies(threads, task))) {
        assertThat(answers.get()).containsExactly(withAThen24(texts), withAThen24(texts));
      }
    } finally {
      pool.shutdown();
    }
  }

  private static List<String> withAThen24(List<String> texts) {
    return texts.stream()
        .filter(text -> text.codePointAt(text.offsetByCodePoints(text.length(), -25)) == 'a')
        .toList();
  }

  private List<String> texts(int count) {
    return Stream.generate(() -> text(random.nextInt(25, 60))).limit(count).toList();
  }

  private String text(int codePoints) {
    return random
        .ints(codePoints, 0, 4)
        .mapToObj(List.of("a", "a", "é", "😀")::get)
        .collect(joining());
  }
}
