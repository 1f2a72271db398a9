package dev.precast.engine.internal.graph;

import java.util.List;

/**
 * A node in the list that holds a {@code RegexGraph}. Edges only lead forwards. The first node and
 * the last match no text, and stand for the start and the end of every path.
 *
 * @param partial whether a partial match may stop just before this node
 * @param next indexes into the list
 */
public record Vertex(String name, NodeRegex regex, boolean partial, List<Integer> next) {
  private static final NodeRegex NO_TEXT = NodeRegex.of("");

  /** Returns the first or the last node. */
  public static Vertex boundary(List<Integer> next) {
    return new Vertex("", NO_TEXT, /* partial= */ false, next);
  }
}
