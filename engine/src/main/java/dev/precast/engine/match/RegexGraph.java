package dev.precast.engine.match;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.graph.GraphRegexWriter;
import dev.precast.engine.internal.graph.GraphSorter;
import dev.precast.engine.internal.graph.GraphWalk;
import dev.precast.engine.internal.graph.NodeRegex;
import dev.precast.engine.internal.graph.Vertex;
import dev.precast.engine.internal.runtime.text.Quotes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An acyclic graph of regexes. A text matches if the nodes along some path match it piece by piece,
 * from a node that no edge enters to one that no edge leaves. Immutable and thread-safe.
 *
 * <pre>{@code
 * RegexGraph route =
 *     RegexGraph.builder()
 *         .node("api", "/api")
 *         .node("users", "/users")
 *         .node("teams", "/teams")
 *         .node("id", "/[0-9]+")
 *         .path("api", "users", "id")
 *         .path("api", "teams", "id")
 *         .build();
 * route.matches("/api/teams/7");        // true
 * route.matchesPartially("/api/teams"); // true
 * route.regex();                        // /api(?:/users|/teams)/[0-9]+
 * }</pre>
 */
public final class RegexGraph implements TextMatcher {
  private final List<Vertex> nodes;

  private RegexGraph(List<Vertex> nodes) {
    this.nodes = List.copyOf(nodes);
  }

  /** Returns a builder with no nodes. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns whether a whole path matches the whole of {@code text}. */
  @Override
  public boolean matches(CharSequence text) {
    return new GraphWalk(nodes, text.toString(), /* partial= */ false).matches();
  }

  /**
   * Returns whether {@code text} matches a path, or the start of one and ends just before a node.
   * The empty text ends before the first node.
   */
  public boolean matchesPartially(CharSequence text) {
    return new GraphWalk(nodes, text.toString(), /* partial= */ true).matches();
  }

  /**
   * Returns a regex that under a full match accepts what {@link #matches} does. It has no capturing
   * groups, and is safe to concatenate.
   *
   * @throws PatternException if it would pass 4 million characters or 256 levels of nesting
   */
  public String regex() {
    return GraphRegexWriter.write(nodes, /* partial= */ false);
  }

  /**
   * Like {@link #regex}, but for {@link #matchesPartially}.
   *
   * @throws PatternException if it would pass 4 million characters or 256 levels of nesting
   */
  public String partialRegex() {
    return GraphRegexWriter.write(nodes, /* partial= */ true);
  }

  /** Collects nodes, and then the edges between them. Not thread-safe. */
  public static final class Builder {

    private final Map<String, NodeRegex> regexes = new HashMap<>();
    private final Map<String, Set<String>> edges = new LinkedHashMap<>();
    private final Set<String> required = new HashSet<>();

    private Builder() {}

    /**
     * Adds a node. Its alternatives and inline flags end with it, its groups capture nothing, and
     * its anchors and lookaround see the whole text.
     *
     * @param regex in the syntax of {@link java.util.regex.Pattern}, but without back-references,
     *     atomic groups, possessive quantifiers, {@code \G}, {@code \R}, {@code \X} and the flag
     *     {@code x}
     * @throws PatternException if the regex is malformed, uses one of those or passes a limit
     * @throws IllegalArgumentException if the name is taken
     */
    public Builder node(String name, String regex) {
      if (regexes.putIfAbsent(requireNonNull(name), NodeRegex.of(regex)) != null) {
        throw new IllegalArgumentException(
            "There is already a node %s. Give each node a name of its own."
                .formatted(Quotes.quote(name)));
      }
      edges.put(name, new LinkedHashSet<>());
      return this;
    }

    /**
     * Adds an edge from each of the named nodes to the next.
     *
     * @throws IllegalArgumentException if one of the nodes has not been added
     */
    public Builder path(String first, String second, String... more) {
      List<String> names = new ArrayList<>(List.of(first, second));
      names.addAll(List.of(more));
      names.forEach(this::checkKnown);
      for (int i = 1; i < names.size(); i++) {
        edgesOf(names.get(i - 1)).add(names.get(i));
      }
      return this;
    }

    /**
     * Sets whether a partial match may end just before the named node. At first it may.
     *
     * @throws IllegalArgumentException if the node has not been added
     */
    public Builder partial(String name, boolean allowed) {
      checkKnown(name);
      if (allowed) {
        required.remove(name);
      } else {
        required.add(name);
      }
      return this;
    }

    /**
     * Returns the graph so far. Later calls on this builder do not change it.
     *
     * @throws PatternException if there is a cycle, naming its nodes
     * @throws IllegalStateException if there is no node
     */
    public RegexGraph build() {
      if (edges.isEmpty()) {
        throw new IllegalStateException("The graph is empty. Add a node first.");
      }
      List<String> names = GraphSorter.sort(edges);
      Map<String, Integer> indexes = new HashMap<>();
      names.forEach(name -> indexes.put(name, indexes.size() + 1));
      Set<String> roots = new LinkedHashSet<>(edges.keySet());
      edges.values().forEach(targets -> targets.forEach(roots::remove));

      List<Vertex> nodes = new ArrayList<>();
      nodes.add(Vertex.boundary(indexesOf(roots, indexes)));
      for (String name : names) {
        NodeRegex regex = requireNonNull(regexes.get(name));
        List<Integer> next = indexesOf(edgesOf(name), indexes);
        nodes.add(new Vertex(name, regex, !required.contains(name), next));
      }
      nodes.add(Vertex.boundary(List.of()));
      return new RegexGraph(nodes);
    }

    /** A node without edges leads to the end. */
    private static List<Integer> indexesOf(Collection<String> names, Map<String, Integer> indexes) {
      return names.isEmpty()
          ? List.of(indexes.size() + 1)
          : names.stream().map(indexes::get).toList();
    }

    private Set<String> edgesOf(String name) {
      return requireNonNull(edges.get(name));
    }

    private void checkKnown(String name) {
      if (!edges.containsKey(requireNonNull(name))) {
        throw new IllegalArgumentException(
            "There is no node " + Quotes.quote(name) + ". Add it with node(name, regex) first.");
      }
    }
  }
}
