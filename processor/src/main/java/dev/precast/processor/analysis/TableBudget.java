package dev.precast.processor.analysis;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import java.util.Optional;

/** How large a DFA the processor builds. */
public final class TableBudget {
  /** A table may outgrow its patterns only by so much, which keeps generated sources small. */
  private static final int STATES_PER_NFA_STATE = 12;

  private static final int STATES_ALWAYS_ALLOWED = 4_096;

  /** State numbers are packed as chars. */
  private static final int MOST_STATES = 60_000;

  private TableBudget() {}

  /** Returns the DFA, unless it is over budget. */
  public static Optional<Dfa> determinize(Nfa nfa) {
    long budget = Math.max(STATES_ALWAYS_ALLOWED, (long) STATES_PER_NFA_STATE * nfa.size());
    return Determinizer.determinize(nfa, (int) Math.min(MOST_STATES, budget));
  }
}
