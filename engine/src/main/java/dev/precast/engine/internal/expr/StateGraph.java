package dev.precast.engine.internal.expr;

import java.util.List;

/** A small deterministic automaton that can stand in a tree. It starts in the first state. */
public record StateGraph(List<State> states) {
  public record State(boolean accepting, List<Edge> edges) {}

  public record Edge(CharSet set, int target) {}
}
