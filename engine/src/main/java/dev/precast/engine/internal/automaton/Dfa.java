package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.util.List;

/** A complete and minimal deterministic automaton. It starts in state 0. */
public final class Dfa {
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
}
