package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shapes that overflow the stack or take exponential time when treated as a tree. */
class LargeGraphTest {
  private static final String TOO_LONG =
      "[PrecastRegexTooLong] The regex would have more than 4,000,000 characters";

  @Test
  void aLongChain() {
    RegexGraph graph = chain(30_000, i -> "ab").build();
    String text = "ab".repeat(30_000);

    assertThat(graph.matches(text)).isTrue();
    assertThat(graph.matches(text + "a")).isFalse();
    assertThat(graph.regex()).isEqualTo(text);

    Pattern partial = Pattern.compile(graph.partialRegex());
    for (int length : new int[] {0, 2, 777, 30_000, 41_234, 59_999, 60_000}) {
      assertThat(graph.matchesPartially(text.substring(0, length))).isEqualTo(length % 2 == 0);
      assertThat(partial.matcher(text).region(0, length).matches()).isEqualTo(length % 2 == 0);
    }
  }

  @Test
  void aLongCycle() {
    RegexGraph.Builder ring = chain(30_000, i -> "a").path("n29999", "n0");
    PatternException cycle = assertThrows(PatternException.class, ring::build);

    assertThat(cycle.pattern()).endsWith("n29998 -> n29999 -> n0");
    assertThat(cycle.getMessage().length()).isLessThan(400);
  }

  @Test
  void aWideFanOut() {
    RegexGraph.Builder builder = RegexGraph.builder().node("in", "<").node("out", ">");
    for (int i = 0; i < 20_000; i++) {
      builder.node("n" + i, "v" + i).path("in", "n" + i, "out");
    }
    RegexGraph graph = builder.build();

    assertThat(graph.matches("<v19999>")).isTrue();
    assertThat(graph.matchesPartially("<v20000")).isFalse();
    assertThat("<v19999>").matches(graph.regex());
    assertThat("<v19999").matches(graph.partialRegex());
  }

  @Test
  void aRowOfDiamondsGrowsByOneDiamondAtATime() {
    RegexGraph.Builder builder = RegexGraph.builder().node("n0", "-");
    for (int i = 1; i <= 500; i++) {
      builder.node("n" + i, "-").node("left" + i, "a").node("right" + i, "[ab]");
      builder.path("n" + (i - 1), "left" + i, "n" + i).path("n" + (i - 1), "right" + i, "n" + i);
    }
    RegexGraph graph = builder.build();

    assertThat(graph.matches("-" + "a-".repeat(500))).isTrue();
    assertThat(graph.matches("-" + "a-".repeat(499) + "c-")).isFalse();
    assertThat(graph.regex()).isEqualTo("-" + "(?:a|[ab])-".repeat(500));
    assertThat("-" + "b-".repeat(100) + "b").matches(graph.partialRegex());
  }

  @Test
  void aBraidStillMatchesWhenItsRegexIsRefused() {
    RegexGraph.Builder builder = chain(200, i -> "a");
    IntStream.range(2, 200).forEach(i -> builder.path("n" + (i - 2), "n" + i));
    RegexGraph graph = builder.build();

    assertThat(graph.matches("a".repeat(101))).isTrue();
    assertThat(graph.matches("a".repeat(100))).isFalse();
    assertThat(headlineOf(graph::regex)).startsWith(TOO_LONG);
    assertThrows(PatternException.class, graph::partialRegex);
  }

  @Test
  void nodesThatCompeteForTheSameText() {
    RegexGraph graph = chain(60, i -> i < 59 ? "a*" : "b").build();
    assertThat(graph.matches("a".repeat(200) + "b")).isTrue();
    assertThat(graph.matches("a".repeat(200) + "c")).isFalse();
  }

  @Test
  void aLongText() {
    RegexGraph graph = chain(3, i -> i == 1 ? "/" : "[a-z]+").build();
    String word = "a".repeat(500_000);
    assertThat(graph.matches(word + "/" + word)).isTrue();
    assertThat(graph.matches(word + "/" + word + "/")).isFalse();
  }

  @Test
  void regexLengthAtTheLimit() {
    RegexGraph.Builder builder = chain(4000, i -> "[" + "a".repeat(998) + "]");
    assertThat(builder.build().regex()).hasLength(4_000_000);

    builder.node("last", "a").path("n3999", "last");
    assertRefused(
        builder.build()::regex,
        0,
        """
        [PrecastRegexTooLong] The regex would have more than 4,000,000 characters, which is the \
        limit. It gets there at this node:
            last
            ^
        Simplify the graph, or call matches or matchesPartially, which need no regex.
        """);
  }

  @Test
  void regexNestingAtTheLimit() {
    assertThat("a".repeat(256) + "b").matches(comb(256).regex());

    for (int forks : new int[] {257, 10_000}) {
      RegexGraph graph = comb(forks);
      assertThat(graph.matches("a".repeat(forks) + "b")).isTrue();
      assertThat(headlineOf(graph::regex))
          .startsWith("[PrecastRegexTooDeep] The regex would be nested more than 256 levels deep");
      assertThat(headlineOf(graph::partialRegex)).startsWith("[PrecastRegexTooDeep]");
    }
  }

  /** A chain with a dead end at each node, so that every fork lies inside the one before. */
  private static RegexGraph comb(int forks) {
    RegexGraph.Builder builder = chain(forks + 1, i -> "a");
    IntStream.range(0, forks).forEach(i -> builder.node("t" + i, "b").path("n" + i, "t" + i));
    return builder.build();
  }

  private static RegexGraph.Builder chain(int length, IntFunction<String> regex) {
    RegexGraph.Builder builder = RegexGraph.builder().node("n0", regex.apply(0));
    for (int i = 1; i < length; i++) {
      builder.node("n" + i, regex.apply(i)).path("n" + (i - 1), "n" + i);
    }
    return builder;
  }
}
