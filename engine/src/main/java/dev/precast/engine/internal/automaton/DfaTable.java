package dev.precast.engine.internal.automaton;

import java.util.Arrays;
import java.util.Set;

/** Runs a {@link Dfa}, which knows its columns only as sets of code points. */
public final class DfaTable {
  private final Dfa dfa;

  /** Its classes are the columns, since both are in the order of their lowest code points. */
  private final Alphabet alphabet;

  private final int[] asciiColumns = new int[128];

  public DfaTable(Dfa dfa) {
    this.dfa = dfa;
    this.alphabet = new Alphabet(Set.copyOf(dfa.classes()));
    Arrays.setAll(asciiColumns, alphabet::classOf);
  }

  public boolean matches(CharSequence text, int start, int end) {
    int state = 0;
    for (int i = start; i < end && state != dfa.deadState(); ) {
      int c = Character.codePointAt(text, i);
      state = dfa.next(state, c < asciiColumns.length ? asciiColumns[c] : alphabet.classOf(c));
      i += Character.charCount(c);
    }
    return dfa.outcome(state) != Program.NO_MATCH;
  }
}
