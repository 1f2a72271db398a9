package dev.precast.engine.internal.automaton;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton that grows as texts need its states, up to a memory budget. A text that
 * leaves the known states after that is simulated, which is slower but still linear.
 */
final class LazyDfa {
  private static final int ASCII = 128;
  private static final long BUDGET_BYTES = 8 << 20;
  private static final int BYTES_OF_OVERHEAD = 160;

  /**
   * All fields are final, so a state that a thread finds in {@code next} without a lock is whole.
   */
  static final class State {
    final NfaStateSet threads;
    final Verdict verdict;

    /** By ASCII character, and then by class. Null where not yet known. */
    final @Nullable State[] next;

    State(NfaStateSet threads, Verdict verdict, int columns) {
      this.threads = threads;
      this.verdict = verdict;
      this.next = new State[columns];
    }
  }

  private final Nfa nfa;
  private final Alphabet alphabet;
  private final NfaSimulation scratch;
  private final Map<NfaStateSet, State> states = new HashMap<>();
  private final State start;
  private final State dead;
  private volatile long bytesUsed;

  LazyDfa(Nfa nfa) {
    this.nfa = nfa;
    this.alphabet = new Alphabet(nfa);
    this.scratch = new NfaSimulation(nfa);
    this.start = stateOfScratch();
    scratch.restore(new NfaStateSet(new long[0], 0));
    this.dead = stateOfScratch();
  }

  Verdict run(CharSequence text) {
    return advance(start, text).verdict;
  }

  State start() {
    return start;
  }

  State advance(State from, CharSequence text) {
    State state = from;
    int length = text.length();
    for (int i = 0; i < length && state != dead; i++) {
      int c = text.charAt(i);
      int column = c;
      if (c >= ASCII) {
        c = Character.codePointAt(text, i);
        i += Character.charCount(c) - 1;
        column = ASCII + alphabet.classOf(c);
      }
      State next = state.next[column];
      if (next == null) {
        if (bytesUsed > BUDGET_BYTES) {
          return simulate(state, text, i + 1 - Character.charCount(c));
        }
        next = learn(state, column, c);
      }
      state = next;
    }
    return state;
  }

  /** Returns a state that is not kept. It gains no successors, since the budget stays spent. */
  private State simulate(State from, CharSequence text, int start) {
    NfaSimulation simulation = new NfaSimulation(nfa);
    simulation.restore(from.threads);
    simulation.read(text, start);
    return new State(simulation.save(), Verdict.of(nfa, simulation), from.next.length);
  }

  private synchronized State learn(State from, int column, int codePoint) {
    scratch.restore(from.threads);
    scratch.read(codePoint);
    State next = stateOfScratch();
    from.next[column] = next;
    return next;
  }

  private synchronized State stateOfScratch() {
    NfaStateSet threads = scratch.save();
    State state = states.get(threads);
    if (state == null) {
      int columns = ASCII + alphabet.size();
      state = new State(threads, Verdict.of(nfa, scratch), columns);
      states.put(threads, state);
      bytesUsed +=
          BYTES_OF_OVERHEAD + (long) Integer.BYTES * columns + (long) Long.BYTES * threads.count();
    }
    return state;
  }
}
