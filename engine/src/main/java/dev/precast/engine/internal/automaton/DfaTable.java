package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Runs a {@link Dfa}, which knows its columns only as sets of code points. */
public final class DfaTable {
  /** In place of a state: no more text can lead to a match. */
  public static final int DEAD = -1;

  private final Dfa dfa;
  private final int dead;
  private final int[] asciiColumns = new int[128];

  /** Where each stretch of code points with one column begins, ascending from 0. */
  private final int[] starts;

  private final int[] columns;

  public DfaTable(Dfa dfa) {
    this.dfa = dfa;
    this.dead = dfa.deadState();
    Map<Integer, Integer> stretches = new TreeMap<>();
    for (int column = 0; column < dfa.classes().size(); column++) {
      CharSet set = dfa.classes().get(column);
      for (int range = 0; range < set.rangeCount(); range++) {
        stretches.put(set.low(range), column);
      }
    }
    this.starts = stretches.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.columns = stretches.values().stream().mapToInt(Integer::intValue).toArray();
    Arrays.setAll(asciiColumns, this::searchColumn);
  }

  public int next(int state, int codePoint) {
    int next =
        dfa.next(
            state,
            codePoint < asciiColumns.length ? asciiColumns[codePoint] : searchColumn(codePoint));
    return next == dead ? DEAD : next;
  }

  public boolean matches(CharSequence text, int start, int end) {
    int state = 0;
    for (int i = start; i < end && state != DEAD; ) {
      int c = Character.codePointAt(text, i);
      state = next(state, c);
      i += Character.charCount(c);
    }
    return state != DEAD && dfa.outcome(state) != Program.NO_MATCH;
  }

  private int searchColumn(int codePoint) {
    int at = Arrays.binarySearch(starts, codePoint);
    return columns[at >= 0 ? at : ~at - 1];
  }
}
