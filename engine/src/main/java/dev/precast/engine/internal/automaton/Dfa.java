package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Examples;
import java.util.List;
import java.util.Optional;

/** A complete and minimal deterministic automaton. It starts in state 0. */
public final class Dfa implements Stage {
  private final List<CharSet> classes;
  private final int[][] rows;
  private final int[] outcomes;

  Dfa(List<CharSet> classes, int[][] rows, int[] outcomes) {
    this.classes = classes;
    this.rows = rows;
    this.outcomes = outcomes;
  }

  /** Returns the code points of each column. */
  public List<CharSet> classes() {
    return classes;
  }

  public int size() {
    return rows.length;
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

  /** Returns a shortest text with the given outcome, if there is one. */
  Optional<String> exampleOf(int outcome) {
    int[] parents = new int[size()];
    int[] columns = new int[size()];
    // States are numbered breadth first, so each is first reached by a shortest path.
    for (int state = 0, unseen = 1; state < size(); state++) {
      if (outcomes[state] == outcome) {
        StringBuilder reversed = new StringBuilder();
        for (int at = state; at != 0; at = parents[at]) {
          reversed.appendCodePoint(Examples.memberOf(classes.get(columns[at])));
        }
        return Optional.of(reversed.reverse().toString());
      }
      for (int c = 0; c < classes.size(); c++) {
        if (rows[state][c] == unseen) {
          parents[unseen] = state;
          columns[unseen++] = c;
        }
      }
    }
    return Optional.empty();
  }
}
