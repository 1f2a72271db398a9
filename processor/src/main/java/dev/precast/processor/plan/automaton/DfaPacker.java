package dev.precast.processor.plan.automaton;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.runtime.automaton.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lists the numbers of a DFA for its runner.
 *
 * <p>Each stretch of code points takes two: its start, and its column. Each row then names an
 * earlier row as its model, and lists the cells that differ. So a row with outcome 0 that is like
 * row 2, except that column 1 leads to row 5, is {@code 0, 2, 1, 1, 5}.
 */
final class DfaPacker {
  private final Dfa dfa;
  private final int columns;

  /** The states in the order of their rows: first those that no text leads out of. */
  private final int[] states;

  private final int[] rowOf;
  private final int settled;
  private final List<Integer> packed = new ArrayList<>();

  private DfaPacker(Dfa dfa) {
    this.dfa = dfa;
    this.columns = dfa.classes().size();
    int[] closed = IntStream.range(0, dfa.size()).filter(dfa::isSettled).toArray();
    this.settled = closed.length;
    this.states =
        IntStream.concat(
                Arrays.stream(closed),
                IntStream.range(0, dfa.size()).filter(state -> !dfa.isSettled(state)))
            .toArray();
    this.rowOf = new int[states.length];
    for (int row = 0; row < states.length; row++) {
      rowOf[states[row]] = row;
    }
  }

  static Pass.Table pack(Dfa dfa) {
    DfaPacker table = new DfaPacker(dfa);
    int stretches = table.packColumns();
    table.packRows();
    return new Pass.Table(
        dfa.size(),
        table.settled,
        table.rowOf[0],
        table.columns,
        stretches,
        Tables.pack(table.packed));
  }

  /** Packs where each stretch of code points with one column starts, and counts them. */
  private int packColumns() {
    Map<Integer, Integer> columnFrom = new TreeMap<>();
    for (int column = 0; column < columns; column++) {
      CharSet set = dfa.classes().get(column);
      for (int range = 0; range < set.rangeCount(); range++) {
        columnFrom.put(set.low(range), column);
      }
    }
    columnFrom.forEach((start, column) -> packed.addAll(List.of(start, column)));
    return columnFrom.size();
  }

  /** Packs each row as its differences from the likeliest of a few earlier ones. */
  private void packRows() {
    // A row is often like the one that its parent's model leads to, as in Aho-Corasick.
    int[] likely = new int[states.length];
    for (int row = 0; row < states.length; row++) {
      int model = 0;
      for (int candidate : new int[] {likely[row], row - 1, next(row, 0), next(row, columns - 1)}) {
        if (candidate > 0
            && candidate < row
            && differences(row, candidate).length < differences(row, model).length) {
          model = candidate;
        }
      }
      int[] differences = differences(row, model);
      packed.addAll(List.of(dfa.outcome(states[row]), model, differences.length));
      for (int column : differences) {
        packed.addAll(List.of(column, next(row, column)));
        likely[next(row, column)] = model == 0 ? row : next(model, column);
      }
    }
  }

  private int[] differences(int row, int model) {
    int[] found = new int[columns];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      if (next(row, column) != (row == 0 ? 0 : next(model, column))) {
        found[count++] = column;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int next(int row, int column) {
    return rowOf[dfa.next(states[row], column)];
  }
}
