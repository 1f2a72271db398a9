package dev.precast.processor.plan.automaton;

/** One pass over a text that generated code can make, ending in an outcome. */
public sealed interface Pass {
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
      implements Pass {}

  /**
   * An NFA of a single rule.
   *
   * @param matched the outcome if the goal is reached at the end of the text
   * @param missed the outcome otherwise
   * @param packed the nodes, as {@link NfaPacker} describes them
   */
  record Simulation(int start, int matched, int missed, String packed) implements Pass {}
}
