package dev.precast.engine.internal.automaton;

import java.util.BitSet;

/** What a program makes of one text. */
public record Verdict(BitSet matchedRules, int outcome) {
  /** Comes after the number of every rule. */
  static final int NO_RULE = Integer.MAX_VALUE;

  static Verdict of(Nfa nfa, NfaSimulation simulation) {
    BitSet matched = simulation.matchedRules();
    return new Verdict(matched, nfa.program().outcome(matched));
  }

  /** Returns the size of the part that grows with the number of rules. */
  int bytesOfRules() {
    return matchedRules.size() / Byte.SIZE;
  }

  /** Returns the number of the first rule that matched, or {@link #NO_RULE}. */
  int firstRule() {
    return matchedRules.isEmpty() ? NO_RULE : matchedRules.nextSetBit(0);
  }

  /** In a program with one rule for each case, returns whether that rule matched. */
  public boolean matched(int caseIndex) {
    return matchedRules.get(caseIndex);
  }
}
