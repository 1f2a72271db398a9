package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.testing.FixedSeed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexGraphTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "a",
          "b",
          "",
          "a*",
          "b+?",
          "a|ab",
          "(a|b)b?",
          "(?<n>b){1,2}",
          "(?i)A",
          "[^a]",
          ".",
          "a(?=b)",
          "(?<!a)b",
          "^a",
          "b$",
          "\\b",
          "(?!\\z)");

  private final RegexGraph.Builder route =
      RegexGraph.builder()
          .node("api", "/api")
          .node("users", "/users")
          .node("teams", "/teams")
          .node("id", "/[0-9]+")
          .path("api", "users", "id")
          .path("api", "teams", "id");

  @ParameterizedTest(name = "[{0}] {3}")
  @CsvSource({
    "/api/users/7,   true,  true,  a whole path",
    "/api/teams/42,  true,  true,  another way to the shared node",
    "/api/users,     false, true,  ends between nodes",
    "/api,           false, true,  ends at a fork",
    "'',             false, true,  ends before the first node",
    "/api/us,        false, false, ends inside a node",
    "/api/7,         false, false, skips a node",
    "/users/7,       false, false, starts in the middle",
    "/api/users/7/x, false, false, goes on past the end",
  })
  void matchesInFullOrPartially(String text, boolean full, boolean partial, String reason) {
    RegexGraph graph = route.build();
    assertWithMessage(reason).that(graph.matches(text)).isEqualTo(full);
    assertWithMessage(reason).that(text.matches(graph.regex())).isEqualTo(full);
    assertWithMessage(reason).that(graph.matchesPartially(text)).isEqualTo(partial);
    assertWithMessage(reason).that(text.matches(graph.partialRegex())).isEqualTo(partial);
  }

  @Test
  void aSharedNodeAndARepeatedEdgeAreWrittenOnce() {
    assertThat(route.path("api", "users").build().regex())
        .isEqualTo("/api(?:/users|/teams)/[0-9]+");
  }

  @Test
  void partialMatchingIsSwitchedPerNode() {
    List<String> texts = List.of("", "/api", "/api/users", "/api/users/7");
    RegexGraph needsId = route.partial("id", false).partial("users", false).build();
    RegexGraph needsKind = route.partial("id", true).partial("teams", false).build();

    assertThat(texts.stream().filter(needsId::matchesPartially))
        .containsExactly("", "/api", "/api/users/7");
    assertThat(texts.stream().filter(needsKind::matchesPartially))
        .containsExactly("", "/api/users", "/api/users/7");
  }

  @Test
  void randomGraphsMeanWhatTheirPathsMeanOneByOne() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.size() < 63; i++) {
      texts.addAll(List.of(texts.get(i) + "a", texts.get(i) + "b"));
    }
    texts.addAll(List.of("A", "aB", "😀", "a😀b", "😀😀"));
    Random random = new Random(FixedSeed.SEED);
    for (int round = 0; round < 1500; round++) {
      RandomGraph sample = new RandomGraph(random);
      RegexGraph graph = sample.builder.build();

      check(texts, sample.paths(false), graph::matches, graph.regex());
      check(texts, sample.paths(true), graph::matchesPartially, graph.partialRegex());
    }
  }

  @Test
  void aCycleIsRefusedByName() {
    route.node("next", "/next").path("id", "next", "users");
    assertRefused(
        route::build,
        0,
        """
        [PrecastGraphCycle] The node "users" leads back to itself.
            users -> id -> next -> users
            ^
        Remove one of these edges. To repeat something, use a quantifier inside one node.
        """);
  }

  @Test
  void aCycleThatNoPathReachesIsRefusedToo() {
    route.node("lone", "x").path("lone", "lone");
    assertThat(assertThrows(PatternException.class, route::build).pattern())
        .isEqualTo("lone -> lone");
  }

  @Test
  void namesAreCheckedAndARefusedCallChangesNothing() {
    String before = route.build().regex();

    assertThat(assertThrows(IllegalArgumentException.class, () -> route.node("id", "x")))
        .hasMessageThat()
        .isEqualTo("There is already a node \"id\". Give each node a name of its own.");
    assertThat(assertThrows(IllegalArgumentException.class, () -> route.path("api", "id", "ib")))
        .hasMessageThat()
        .isEqualTo("There is no node \"ib\". Add it with node(name, regex) first.");
    assertThrows(IllegalArgumentException.class, () -> route.partial("ib", false));
    assertThrows(IllegalStateException.class, RegexGraph.builder()::build);
    assertThat(route.build().regex()).isEqualTo(before);
  }

  @Test
  void nullIsRefused() {
    assertThrows(NullPointerException.class, () -> route.node(null, "a"));
    assertThrows(NullPointerException.class, () -> route.node("a", null));
    assertThrows(NullPointerException.class, () -> route.path("api", null));
    assertThrows(NullPointerException.class, () -> route.partial(null, true));
    assertThrows(NullPointerException.class, () -> route.build().matches(null));
  }

  private static void check(
      List<String> texts, List<Pattern> paths, Predicate<String> walk, String regex) {
    List<String> expected =
        texts.stream().filter(t -> paths.stream().anyMatch(p -> p.matcher(t).matches())).toList();
    Pattern compiled = Pattern.compile(regex);

    assertWithMessage("%s", paths).that(texts.stream().filter(walk).toList()).isEqualTo(expected);
    assertWithMessage("%s as %s", paths, regex)
        .that(texts.stream().filter(compiled.asMatchPredicate()).toList())
        .isEqualTo(expected);
    assertWithMessage("%s", regex).that(compiled.matcher("").groupCount()).isEqualTo(0);
  }

  /** A graph that can also list its paths, each as a regex of its own. */
  private static final class RandomGraph {
    private record Node(String name, String regex, boolean partial, List<Node> next) {}

    private final RegexGraph.Builder builder = RegexGraph.builder();
    private final List<Node> roots = new ArrayList<>();

    RandomGraph(Random random) {
      List<Node> nodes = new ArrayList<>();
      for (int i = random.nextInt(8); i >= 0; i--) {
        String regex = PIECES.get(random.nextInt(PIECES.size())).replace("<n>", "<n" + i + ">");
        Node node = new Node("n" + i, regex, random.nextBoolean(), new ArrayList<>());
        builder.node(node.name, regex).partial(node.name, node.partial);
        nodes.add(node);
      }
      Collections.shuffle(nodes, random);
      for (int to = 0; to < nodes.size(); to++) {
        boolean entered = false;
        for (int from = 0; from < to; from++) {
          if (random.nextInt(6) < (from == to - 1 ? 4 : 1)) {
            builder.path(nodes.get(from).name, nodes.get(to).name);
            nodes.get(from).next.add(nodes.get(to));
            entered = true;
          }
        }
        if (!entered) {
          roots.add(nodes.get(to));
        }
      }
    }

    List<Pattern> paths(boolean partial) {
      List<Pattern> paths = new ArrayList<>();
      collect("", roots, partial, paths);
      return paths;
    }

    private static void collect(
        String path, List<Node> next, boolean partial, List<Pattern> paths) {
      if (next.isEmpty() || (partial && next.stream().anyMatch(Node::partial))) {
        paths.add(Pattern.compile(path));
      }
      next.forEach(node -> collect(path + "(?:" + node.regex + ")", node.next, partial, paths));
    }
  }
}
