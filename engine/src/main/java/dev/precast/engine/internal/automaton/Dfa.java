package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A complete and minimal deterministic automaton. It starts in state 0. */
public final class Dfa {
  /** The code points that lead from some state to {@code target}. */
  public record Edge(CharSet set, int target) {}

  private final List<CharSet> classes;
  private final int[][] rows;
  private final int[] outcomes;

  /** The state of a certain mismatch, or -1. A minimal automaton has at most one. */
  private final int dead;

  Dfa(List<CharSet> classes, int[][] rows, int[] outcomes) {
    this.classes = classes;
    this.rows = rows;
    this.outcomes = outcomes;
    this.dead =
        IntStream.range(0, rows.length)
            .filter(state -> outcomes[state] == Program.NO_MATCH && isSettled(state))
            .findFirst()
            .orElse(-1);
  }

  /** Returns the code points of each column, in the order of their lowest. */
  public List<CharSet> classes() {
    return classes;
  }

  public int size() {
    return rows.length;
  }

  /** Returns the state of a certain mismatch, or -1. */
  public int deadState() {
    return dead;
  }

  public int next(int state, int column) {
    return rows[state][column];
  }

  public int outcome(int state) {
    return outcomes[state];
  }

  /** Whether no more text can lead out of {@code state}. */
  public boolean isSettled(int state) {
    for (int next : rows[state]) {
      if (next != state) {
        return false;
      }
    }
    return true;
  }

  /** Returns the ways out of {@code state} by target, except those to a certain mismatch. */
  public List<Edge> edgesOf(int state) {
    Map<Integer, CharSet.Builder> byTarget = new TreeMap<>();
    for (int c = 0; c < classes.size(); c++) {
      int target = rows[state][c];
      if (target != dead) {
        byTarget.computeIfAbsent(target, unused -> new CharSet.Builder()).add(classes.get(c));
      }
    }
    List<Edge> edges = new ArrayList<>(byTarget.size());
    byTarget.forEach((target, set) -> edges.add(new Edge(set.build(), target)));
    return edges;
  }

  /** Whether two automata over the same classes give every text the same outcome. */
  public boolean isSameAs(Dfa other) {
    return classes.equals(other.classes)
        && Arrays.deepEquals(rows, other.rows)
        && Arrays.equals(outcomes, other.outcomes);
  }

  /** Returns a shortest text with the given outcome, if there is any. */
  public Optional<String> shortestText(int outcome) {
    int[] parents = new int[size()];
    int[] columns = new int[size()];
    // States are numbered breadth first, so each is first reached by a shortest path.
    for (int state = 0, unseen = 1; state < size(); state++) {
      if (outcome(state) == outcome) {
        StringBuilder reversed = new StringBuilder();
        for (int at = state; at != 0; at = parents[at]) {
          reversed.appendCodePoint(classes.get(columns[at]).plainestMember());
        }
        return Optional.of(reversed.reverse().toString());
      }
      for (int c = 0; c < classes.size(); c++) {
        if (next(state, c) == unseen) {
          parents[unseen] = state;
          columns[unseen++] = c;
        }
      }
    }
    return Optional.empty();
  }
}
