package dev.precast.processor.emit.automaton;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.plan.automaton.Pass;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.Arrays;

/** Writes a packed DFA, and the class that unpacks and runs it. */
final class DfaEmitter {
  private static final int ASCII = 128;

  private DfaEmitter() {}

  static CodeBlock create(ClassName type, Pass.Table table) {
    return CodeBlock.of(
        "new $T($>$>\n/* rows= */ $L, /* settledRows= */ $L, /* start= */ $L,"
            + " /* width= */ $L, /* stretches= */ $L,$<$<$L)",
        type,
        table.rows(),
        table.settledRows(),
        table.startRow(),
        table.columns(),
        table.stretches(),
        Literals.onNewLine(Literals.string(table.packed())));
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
  static CodeBlock run(String firstIndex) {
    return CodeBlock.of(
        """
        int row = start;
        int length = text.length();
        for (int i = $3L; i < length && row >= settledRows; i++) {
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
        ASCII,
        firstIndex);
  }
}
