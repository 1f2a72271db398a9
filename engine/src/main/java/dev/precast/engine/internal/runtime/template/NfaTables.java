package dev.precast.engine.internal.runtime.template;

import dev.precast.engine.internal.runtime.automaton.Tables;
import java.util.Arrays;

/**
 * A template as a tagged NFA: a program whose tokens have a DFA each, and whose other instructions
 * fork, or open and close a value. Immutable.
 */
public final class NfaTables {
  /** Where an instruction has its operation. */
  public static final int OP = 0;

  /** Where it has one more than its tag, or 0 if it captures nothing. */
  public static final int TAG = 1;

  /** Where a token has the index of its DFA. */
  public static final int DFA = 2;

  /** Where the instructions that can come next begin. Only a fork has several. */
  public static final int NEXT = 3;

  /** A token that may end wherever its DFA accepts. */
  public static final int TOKEN = 0;

  /** A token that ends as early as it can. */
  public static final int SHORTEST = 1;

  /** A token that ends as late as it can. */
  public static final int LONGEST = 2;

  /** Optional blanks, which end as late as they can. */
  public static final int PADDING = 3;

  /** Goes on with any of several instructions. The operations before this one are tokens. */
  public static final int FORK = 4;

  /** Opens a record or a list. */
  public static final int OPEN = 5;

  /** Closes what was opened last. */
  public static final int CLOSE = 6;

  /** Ends a match. It is instruction 0. */
  public static final int ACCEPT = 7;

  /** The instructions. The last is the start, a token without text. */
  final int[][] program;

  /** For each DFA and state: what each class adds to the state, and at the end 1 if it accepts. */
  final int[][][] dfas;

  /** The number of each instruction's first state among all states, and then their count. */
  final int[] bases;

  final int classCount;
  private final int[] asciiClasses = new int[128];

  /** Where each range of code points with one class begins, the class of each, and two counts. */
  private final int[][] ranges;

  /** Unpacks the ranges, the distinct rows, the DFAs and the program. */
  public NfaTables(String packed) {
    int[] numbers = Tables.unpack(packed);
    int[] at = {0};
    ranges = nextTable(numbers, at);
    classCount = ranges[2][0];
    for (int c = 0; c < asciiClasses.length; c++) {
      asciiClasses[c] = searchClass(c);
    }
    int[][] rows = nextTable(numbers, at);
    for (int i = 0; i < rows.length; i++) {
      int[] row = new int[classCount + 1];
      Arrays.fill(row, Integer.MIN_VALUE / 2);
      for (int k = 0; k < rows[i].length; k += 2) {
        row[rows[i][k]] = (rows[i][k + 1] >>> 1) ^ -(rows[i][k + 1] & 1);
      }
      rows[i] = row;
    }
    int[][] states = nextTable(numbers, at);
    dfas = new int[states.length][][];
    for (int i = 0; i < states.length; i++) {
      dfas[i] = new int[states[i].length][];
      for (int k = 0; k < states[i].length; k++) {
        dfas[i][k] = rows[states[i][k]];
      }
    }
    program = nextTable(numbers, at);
    bases = new int[program.length + 1];
    for (int i = 0; i < program.length; i++) {
      bases[i + 1] = bases[i] + (program[i][OP] < FORK ? dfas[program[i][DFA]].length : 1);
    }
  }

  int classOf(int c) {
    return c < asciiClasses.length ? asciiClasses[c] : searchClass(c);
  }

  /** Returns at most the length of the shortest match that is not empty, and at least 1. */
  int minLength() {
    return ranges[2][1];
  }

  private int searchClass(int c) {
    int found = Arrays.binarySearch(ranges[0], c);
    return ranges[1][found >= 0 ? found : -found - 2];
  }

  /** Reads a table: its number of rows, and then each row after its length. */
  private static int[][] nextTable(int[] numbers, int[] at) {
    int[][] rows = new int[numbers[at[0]++]][];
    for (int i = 0; i < rows.length; i++) {
      int start = at[0] + 1;
      at[0] = start + numbers[at[0]];
      rows[i] = Arrays.copyOfRange(numbers, start, at[0]);
    }
    return rows;
  }
}
