package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the states that no text tells apart, by Hopcroft's method, and then equal columns.
 *
 * <p>Say that {@code ac|bc} starts in 0, is in 1 after {@code a} and in 2 after {@code b}, accepts
 * in 3 and fails in 4. The outcomes give the blocks {3} and {0, 1, 2, 4}. A {@code c} leads into
 * {3} only from {1, 2}, which splits off, and then so does {0}. Nothing splits {1, 2}, so it is one
 * state, and {@code a} and {@code b} are one column.
 */
final class Minimizer {
  private final int[][] rows;

  /** The states, so ordered that each block is one stretch, with its marked states in front. */
  private final int[] order;

  private final int[] positions;
  private final int[] blockOf;
  private final int[] blockStarts;
  private final int[] blockEnds;
  private final int[] marked;
  private int blockCount = 1;

  private Minimizer(int[][] rows) {
    this.rows = rows;
    this.order = IntStream.range(0, rows.length).toArray();
    this.positions = order.clone();
    this.blockOf = new int[rows.length];
    this.blockStarts = new int[rows.length];
    this.blockEnds = new int[rows.length];
    this.marked = new int[rows.length];
    blockEnds[0] = rows.length;
  }

  static Dfa minimize(List<CharSet> classes, int[][] rows, int[] outcomes) {
    Minimizer minimizer = new Minimizer(rows);
    Map<Integer, List<Integer>> byOutcome =
        IntStream.range(0, rows.length)
            .boxed()
            .collect(Collectors.groupingBy(state -> outcomes[state]));
    for (List<Integer> states : byOutcome.values()) {
      minimizer.separate(states.stream().mapToInt(Integer::intValue).toArray(), states.size());
    }
    minimizer.refine(classes.size());
    return minimizer.quotient(classes, outcomes);
  }

  /** A split leaves the smaller half as a new block, so each block has to split others once. */
  private void refine(int columns) {
    // For each column, the states that lead to a state, as linked lists that end in -1.
    int[][] firstSource = new int[columns][rows.length];
    int[][] nextSource = new int[columns][rows.length];
    for (int c = 0; c < columns; c++) {
      Arrays.fill(firstSource[c], -1);
      for (int state = 0; state < rows.length; state++) {
        nextSource[c][state] = firstSource[c][rows[state][c]];
        firstSource[c][rows[state][c]] = state;
      }
    }
    int[] sources = new int[rows.length];
    for (int block = 1; block < blockCount; block++) {
      int[] targets = Arrays.copyOfRange(order, blockStarts[block], blockEnds[block]);
      for (int c = 0; c < columns; c++) {
        int count = 0;
        for (int target : targets) {
          for (int state = firstSource[c][target]; state >= 0; state = nextSource[c][state]) {
            sources[count++] = state;
          }
        }
        separate(sources, count);
      }
    }
  }

  /** Splits each block that holds some of the given states and some others. */
  private void separate(int[] states, int count) {
    for (int i = 0; i < count; i++) {
      int block = blockOf[states[i]];
      swap(positions[states[i]], blockStarts[block] + marked[block]++);
    }
    for (int i = 0; i < count; i++) {
      int block = blockOf[states[i]];
      int middle = blockStarts[block] + marked[block];
      marked[block] = 0;
      if (middle > blockStarts[block] && middle < blockEnds[block]) {
        split(block, middle);
      }
    }
  }

  private void split(int block, int middle) {
    int added = blockCount++;
    if (middle - blockStarts[block] <= blockEnds[block] - middle) {
      blockStarts[added] = blockStarts[block];
      blockEnds[added] = middle;
      blockStarts[block] = middle;
    } else {
      blockStarts[added] = middle;
      blockEnds[added] = blockEnds[block];
      blockEnds[block] = middle;
    }
    for (int i = blockStarts[added]; i < blockEnds[added]; i++) {
      blockOf[order[i]] = added;
    }
  }

  private void swap(int i, int j) {
    int state = order[i];
    order[i] = order[j];
    order[j] = state;
    positions[order[i]] = i;
    positions[state] = j;
  }

  /** Builds the automaton of the blocks, numbered breadth first. */
  private Dfa quotient(List<CharSet> classes, int[] outcomes) {
    int[] numbers = new int[blockCount];
    Arrays.fill(numbers, -1);
    numbers[blockOf[0]] = 0;
    int[] members = new int[blockCount];
    int[][] columns = new int[classes.size()][blockCount];
    for (int state = 0, count = 1; state < count; state++) {
      for (int c = 0; c < columns.length; c++) {
        int target = rows[members[state]][c];
        if (numbers[blockOf[target]] < 0) {
          members[count] = target;
          numbers[blockOf[target]] = count++;
        }
        columns[c][state] = numbers[blockOf[target]];
      }
    }
    Map<IntBuffer, CharSet> distinct = new LinkedHashMap<>();
    for (int c = 0; c < columns.length; c++) {
      distinct.merge(IntBuffer.wrap(columns[c]), classes.get(c), CharSet::union);
    }
    int[][] joined = new int[blockCount][distinct.size()];
    int c = 0;
    for (IntBuffer column : distinct.keySet()) {
      for (int state = 0; state < blockCount; state++) {
        joined[state][c] = column.get(state);
      }
      c++;
    }
    return new Dfa(
        List.copyOf(distinct.values()),
        joined,
        Arrays.stream(members).map(state -> outcomes[state]).toArray());
  }
}
