package dev.precast.engine.internal.automaton;

import java.util.BitSet;

/**
 * Finds the states of an {@link Nfa} that read the last character before a loop, and are in none
 * themselves. In the regex {@code .*ab.*c} that is the state that reads {@code b}.
 */
final class LoopEntries {
  private LoopEntries() {}

  /** {@link NfaBuilder} works backwards, so only the fork of a loop leads to a later state. */
  static BitSet of(Nfa nfa) {
    BitSet atLoop = new BitSet();
    BitSet entries = new BitSet();
    int endOfLoop = Nfa.DEAD;
    for (int state = Nfa.DEAD + 1; state < nfa.size(); state++) {
      Nfa.Kind kind = nfa.kind(state);
      int other = kind == Nfa.Kind.FORK ? nfa.argument(state) : Nfa.DEAD;
      endOfLoop = Math.max(endOfLoop, other);
      if (state <= endOfLoop) {
        atLoop.set(state);
      } else if (atLoop.get(nfa.successor(state)) || atLoop.get(other)) {
        (kind == Nfa.Kind.READ ? entries : atLoop).set(state);
      }
    }
    return entries;
  }
}
