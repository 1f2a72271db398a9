package dev.precast.engine.internal.runtime.template;

import dev.precast.engine.internal.runtime.automaton.Tables;

/** From {@code min} to {@code max} code points of some ranges. */
public final class CharRun {
  final int min;
  final int max;
  final int[] edges;
  private final boolean[] ascii = new boolean[128];

  /** Takes where each range starts, and where it has stopped. */
  public CharRun(int min, int max, int... edges) {
    this.min = min;
    this.max = max;
    this.edges = edges.clone();
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = Tables.isInRanges(edges, c);
    }
  }

  boolean has(int c) {
    return c < ascii.length ? ascii[c] : Tables.isInRanges(edges, c);
  }
}
