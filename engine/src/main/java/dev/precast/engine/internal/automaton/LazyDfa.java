package dev.precast.engine.internal.automaton;

import java.util.BitSet;

/**
 * A deterministic automaton whose states are made when a text first needs them. Known transitions
 * are followed without a lock. A new one takes the lock and one step of an {@link NfaSimulation}.
 *
 * <p>For the {@link Nfa} of {@code ab*}, it starts with the set {4}. The text {@code abb} adds the
 * state {1, 3} for its {@code a}, and a loop on that state for its first {@code b}. The second
 * {@code b} is a lookup in an array.
 *
 * <p>When the states outgrow their budget, all are forgotten and learning starts again, so the
 * cache follows the texts of late. A forgotten state that a thread or a walk still has stays right,
 * since its set says all about it. It rejoins the cache when it next gets a transition.
 */
final class LazyDfa {
  private static final int ASCII = 128;

  private final Nfa nfa;
  private final Alphabet alphabet;

  /** Classes are numbered from the lowest code point up, so these fit in a byte. */
  private final byte[] asciiClasses = new byte[ASCII];

  /** The NFA states whose moves start a {@link #tail}, and are left out of {@link #next}. */
  private final BitSet tailEntries;

  private final int classes;
  private final long budgetBytes;
  private final NfaSimulation simulation;
  private final StateCache cache = new StateCache();
  private final Verdict noRuleMatches;
  private final Cursor start;
  private final Cursor dead;

  /** Read without the lock, since it is only a hint. */
  private boolean overflowed;

  LazyDfa(Nfa nfa, long budgetBytes) {
    this(nfa, budgetBytes, new BitSet());
  }

  /** With entries, only a {@link HybridDfa} can run it. */
  LazyDfa(Nfa nfa, long budgetBytes, BitSet tailEntries) {
    this.nfa = nfa;
    this.tailEntries = tailEntries;
    this.budgetBytes = budgetBytes;
    this.alphabet = new Alphabet(nfa);
    this.classes = alphabet.size();
    for (int c = 0; c < ASCII; c++) {
      asciiClasses[c] = (byte) alphabet.classOf(c);
    }
    this.simulation = new NfaSimulation(nfa);
    BitSet none = new BitSet();
    this.noRuleMatches = new Verdict(none, nfa.program().outcome(none));
    this.start = stateOfSimulation();
    simulation.enter();
    this.dead = stateOfSimulation();
  }

  Verdict run(CharSequence text) {
    return advance(start, text, 0, text.length()).verdict;
  }

  Cursor start() {
    return start;
  }

  boolean hasOverflowed() {
    return overflowed;
  }

  boolean isDead(Cursor state) {
    return state == dead;
  }

  int classOf(int codePoint) {
    return codePoint < ASCII ? asciiClasses[codePoint] : alphabet.classOf(codePoint);
  }

  Cursor next(Cursor from, int column) {
    Cursor next = from.next[column];
    return next != null ? next : learn(from, column);
  }

  /** Returns the start of the tail that a character leads into, or the dead state. */
  Cursor tail(Cursor from, int characterClass) {
    return from.next.length == classes ? dead : next(from, classes + characterClass);
  }

  Cursor advance(Cursor from, CharSequence text, int begin, int end) {
    Cursor state = from;
    for (int i = begin; i < end && state != dead; i++) {
      int c = text.charAt(i);
      int characterClass;
      if (c < ASCII) {
        characterClass = asciiClasses[c];
      } else {
        c = Character.codePointAt(text, i);
        i += Character.charCount(c) - 1;
        characterClass = alphabet.classOf(c);
      }
      Cursor next = state.next[characterClass];
      state = next != null ? next : learn(state, characterClass);
    }
    return state;
  }

  private synchronized Cursor learn(Cursor from, int column) {
    Cursor next = from.next[column];
    if (next != null) {
      return next; // Another thread came first.
    }
    if (cache.bytes() > budgetBytes) {
      overflowed = true;
      cache.clear();
      cache.hold(dead);
      cache.hold(start);
    }
    // Only a state in the cache may get a transition, or the next clearing would miss it.
    cache.hold(from);
    simulation.readFrom(
        from.nfaStates, tailEntries, column >= classes, alphabet.memberOf(column % classes));
    next = stateOfSimulation();
    from.next[column] = next;
    return next;
  }

  private Cursor stateOfSimulation() {
    Cursor state = cache.find(simulation);
    if (state == null) {
      Verdict verdict =
          simulation.matchedRules().isEmpty() ? noRuleMatches : Verdict.of(nfa, simulation);
      int columns = simulation.hasAnyOf(tailEntries) ? 2 * classes : classes;
      state = new Cursor(this, simulation.save(), verdict, columns);
      cache.hold(state);
    }
    return state;
  }
}
