package dev.precast.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes a deterministic automaton as a packed string, and the class that unpacks and runs it. A
 * string, since an array initializer takes 64 KB of bytecode for a few thousand cells.
 */
final class TableEmitter {
  private static final int ASCII = 128;

  private final Dfa dfa;
  private final int columns;

  /** The states in the order of their rows: first those that no text leads out of. */
  private final int[] states;

  private final int[] rowOf;
  private final int settled;
  private final StringBuilder packed = new StringBuilder();

  private TableEmitter(Dfa dfa) {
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

  static CodeBlock create(ClassName type, Dfa dfa) {
    TableEmitter table = new TableEmitter(dfa);
    int stretches = table.packColumns();
    table.packRows();
    return CodeBlock.of(
        "new $T($L, $L, $L, $L, $L,$L)",
        type,
        dfa.size(),
        table.settled,
        table.rowOf[0],
        table.columns,
        stretches,
        Literals.onNewLine(Literals.string(table.packed.toString())));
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
    columnFrom.forEach(
        (start, column) ->
            packed
                .append((char) (start >>> 16))
                .append((char) (int) start)
                .append((char) (int) column));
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
      packed
          .append((char) dfa.outcome(states[row]))
          .append((char) model)
          .append((char) differences.length);
      for (int column : differences) {
        packed.append((char) column).append((char) next(row, column));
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

  static TypeSpec.Builder runner(ClassName type) {
    return ClassDraft.helperClass(
            type,
            "A deterministic automaton: a row for each state, and a column for each class of characters.")
        .addField(ClassDraft.state(int.class, "start", "The row to start in."))
        .addField(
            ClassDraft.state(
                int.class, "settledRows", "No text leads out of the rows before this one."))
        .addField(ClassDraft.state(char[].class, "outcomes", "The outcome of each row."))
        .addField(
            ClassDraft.state(
                int[].class,
                "stretchStarts",
                "Where each stretch of code points with one column begins."))
        .addField(
            ClassDraft.state(
                char[][].class,
                "stretchColumns",
                "The column of each stretch: for each row, the next one."))
        .addField(
            ClassDraft.state(char[][].class, "asciiColumns", "The column of each ASCII character."))
        .addMethod(
            Method.constructor("Unpacks a table.")
                .parameter(int.class, "rows", "the number of rows")
                .parameter(int.class, "settledRows", "how many of them no text leads out of")
                .parameter(int.class, "start", "the row to start in")
                .parameter(int.class, "width", "the number of columns")
                .parameter(int.class, "stretches", "the number of stretches")
                .parameter(
                    String.class,
                    "packed",
                    "the stretches, and then each row as its outcome, an earlier row, and its differences from that")
                .body(
                    """
                    this.start = start;
                    this.settledRows = settledRows;
                    char[] data = packed.toCharArray();
                    char[][] columns = new char[width][rows];
                    stretchStarts = new int[stretches];
                    stretchColumns = new char[stretches][];
                    asciiColumns = new char[$1L][];
                    int at = 0;
                    for (int i = 0; i < stretches; i++, at += 3) {
                      stretchStarts[i] = data[at] << 16 | data[at + 1];
                      stretchColumns[i] = columns[data[at + 2]];
                    }
                    for (int c = 0, i = -1; c < $1L; c++) {
                      if (i + 1 < stretches && stretchStarts[i + 1] == c) {
                        i++;
                      }
                      asciiColumns[c] = stretchColumns[i];
                    }
                    outcomes = new char[rows];
                    for (int row = 0; row < rows; row++) {
                      outcomes[row] = data[at++];
                      int model = data[at++];
                      for (char[] column : columns) {
                        column[row] = column[model];
                      }
                      for (int differences = data[at++]; differences > 0; differences--, at += 2) {
                        columns[data[at]][row] = data[at + 1];
                      }
                    }
                    """,
                    ASCII))
        .addMethod(
            Method.instance("columnOf", "Finds the class of a code point.")
                .parameter(int.class, "codePoint", "the code point")
                .returns(char[].class, "its column")
                .body(
                    """
                    int found = $T.binarySearch(stretchStarts, codePoint);
                    return stretchColumns[found >= 0 ? found : -found - 2];
                    """,
                    Arrays.class));
  }

  /** The table is kept by columns, so that each step waits for one load and nothing else. */
  static CodeBlock run() {
    return CodeBlock.of(
        """
        int row = start;
        int length = text.length();
        for (int i = 0; i < length && row >= settledRows; i++) {
          char c = text.charAt(i);
          if (c < $2L) {
            row = asciiColumns[c][row];
          } else {
            int codePoint = $1T.codePointAt(text, i);
            i += $1T.charCount(codePoint) - 1;
            row = columnOf(codePoint)[row];
          }
        }
        return outcomes[row];
        """,
        Character.class,
        ASCII);
  }
}
