package dev.precast.processor.plan.automaton;

/** One pass over a text that generated code can make, ending in an outcome. */
public sealed interface Pass permits Pass.Table, FlatNfa {
  /** Returns the tables in the form that their runner unpacks. */
  String packed();

  /**
   * A DFA, with a row for each state and a column for each class of characters.
   *
   * @param settledRows no text leads out of the rows before this one
   * @param stretches the number of runs of code points that share a column
   * @param packed the stretches and the rows, as {@link DfaPacker} describes them
   */
  record Table(int rows, int settledRows, int startRow, int columns, int stretches, String packed)
      implements Pass {
    @Override
    public String toString() {
      return "table(" + rows + " x " + columns + ")";
    }
  }
}
