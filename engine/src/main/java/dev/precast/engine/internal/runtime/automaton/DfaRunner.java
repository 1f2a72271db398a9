package dev.precast.engine.internal.runtime.automaton;

import java.util.Arrays;

/**
 * A deterministic automaton: a row for each state, and a column for each class of characters. It is
 * kept by columns, so that each step waits for one load and nothing else.
 */
public final class DfaRunner implements Runner {
  /** The row to start in. */
  private final int startRow;

  /** No text leads out of the rows before this one. */
  private final int settledRows;

  /** The outcome of each row. */
  private final char[] outcomes;

  /** Where each stretch of code points with one column begins. */
  private final int[] stretchStarts;

  /** The column of each stretch: for each row, the next one. */
  private final char[][] stretchColumns;

  /** The column of each ASCII character. */
  private final char[][] asciiColumns;

  /** Unpacks a table. */
  public DfaRunner(
      int rows, int settledRows, int startRow, int width, int stretches, String packed) {
    this.startRow = startRow;
    this.settledRows = settledRows;
    int[] data = Tables.unpack(packed);
    char[][] columns = new char[width][rows];
    stretchStarts = new int[stretches];
    stretchColumns = new char[stretches][];
    asciiColumns = new char[128][];
    int at = 0;
    for (int i = 0; i < stretches; i++, at += 2) {
      stretchStarts[i] = data[at];
      stretchColumns[i] = columns[data[at + 1]];
    }
    for (int c = 0, i = -1; c < 128; c++) {
      if (i + 1 < stretches && stretchStarts[i + 1] == c) {
        i++;
      }
      asciiColumns[c] = stretchColumns[i];
    }
    outcomes = new char[rows];
    for (int row = 0; row < rows; row++) {
      outcomes[row] = (char) data[at++];
      int model = data[at++];
      for (char[] column : columns) {
        column[row] = column[model];
      }
      for (int differences = data[at++]; differences > 0; differences--, at += 2) {
        columns[data[at]][row] = (char) data[at + 1];
      }
    }
  }

  /** Reads part of a text. */
  @Override
  public int run(CharSequence text, int start, int end) {
    int row = startRow;
    for (int i = start; i < end && row >= settledRows; i++) {
      char c = text.charAt(i);
      if (c < 128) {
        row = asciiColumns[c][row];
      } else {
        int codePoint = i + 1 < end ? Character.codePointAt(text, i) : c;
        i += Character.charCount(codePoint) - 1;
        row = columnOf(codePoint)[row];
      }
    }
    return outcomes[row];
  }

  /** Finds the class of a code point. */
  private char[] columnOf(int codePoint) {
    int found = Arrays.binarySearch(stretchStarts, codePoint);
    return stretchColumns[found >= 0 ? found : -found - 2];
  }
}
