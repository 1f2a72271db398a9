package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Runs an {@link Nfa} by keeping the set of states that it can be in, so a code point never costs
 * more than the size of the pattern. Not thread-safe.
 */
final class NfaSimulation {
  private final Nfa nfa;

  /** The masks that each state was reached with in this step, or 0. Their union is as good. */
  private final short[] masks;

  private int[] touched = new int[16];
  private int touchedCount;
  private int[] pending = new int[16];
  private int pendingCount;
  private long[] members = new long[16];
  private int memberCount;

  /** Starts before the first code point. */
  NfaSimulation(Nfa nfa) {
    this.nfa = nfa;
    this.masks = new short[nfa.size()];
    reach(nfa.start(), Lookahead.FREE);
    takeEpsilonClosure();
  }

  NfaStateSet save() {
    return new NfaStateSet(members, memberCount);
  }

  void restore(NfaStateSet saved) {
    memberCount = saved.count();
    if (members.length < memberCount) {
      members = new long[memberCount];
    }
    for (int i = 0; i < memberCount; i++) {
      members[i] = saved.get(i);
    }
  }

  /** Goes on from a kernel: a state set whose epsilon closure has not been taken yet. */
  void enter(NfaStateSet kernel) {
    for (int i = 0; i < kernel.count(); i++) {
      reach(NfaStateSet.stateOf(kernel.get(i)), NfaStateSet.maskOf(kernel.get(i)));
    }
    takeEpsilonClosure();
  }

  /** Reads the rest of {@code text}. */
  void read(CharSequence text, int start) {
    for (int i = start; i < text.length() && memberCount > 0; ) {
      int c = Character.codePointAt(text, i);
      read(c);
      i += Character.charCount(c);
    }
  }

  void read(int codePoint) {
    for (int i = 0; i < memberCount; i++) {
      int state = NfaStateSet.stateOf(members[i]);
      if (nfa.set(state).contains(codePoint)) {
        reach(
            nfa.successor(state),
            Lookahead.after(NfaStateSet.maskOf(members[i]), codePoint, nfa.separators()));
      }
    }
    takeEpsilonClosure();
  }

  /** Returns the numbers of the rules that match if the text ends here. */
  BitSet matchedRules() {
    BitSet matched = new BitSet();
    for (int i = 0; i < memberCount; i++) {
      int state = NfaStateSet.stateOf(members[i]);
      if (nfa.kind(state) == Nfa.Kind.ACCEPT
          && Lookahead.allowsEnd(NfaStateSet.maskOf(members[i]))) {
        matched.set(nfa.argument(state));
      }
    }
    return matched;
  }

  private void reach(int state, int mask) {
    if (state == Nfa.DEAD || (mask & ~masks[state]) == 0) {
      return;
    }
    if (masks[state] == 0) {
      touched = roomFor(touched, touchedCount);
      touched[touchedCount++] = state;
    }
    masks[state] = (short) (masks[state] | mask);
    pending = roomFor(pending, pendingCount);
    pending[pendingCount++] = state;
  }

  /** Follows forks and guards, and keeps the states that read or accept as the new set. */
  private void takeEpsilonClosure() {
    while (pendingCount > 0) {
      int state = pending[--pendingCount];
      if (nfa.kind(state) == Nfa.Kind.FORK) {
        reach(nfa.successor(state), masks[state]);
        reach(nfa.argument(state), masks[state]);
      } else if (nfa.kind(state) == Nfa.Kind.GUARD) {
        reach(nfa.successor(state), masks[state] & nfa.argument(state));
      }
    }
    if (members.length < touchedCount) {
      members = new long[touched.length];
    }
    memberCount = 0;
    for (int i = 0; i < touchedCount; i++) {
      int state = touched[i];
      if (nfa.kind(state) == Nfa.Kind.READ || nfa.kind(state) == Nfa.Kind.ACCEPT) {
        members[memberCount++] = NfaStateSet.pack(state, masks[state]);
      }
      masks[state] = 0;
    }
    touchedCount = 0;
  }

  private static int[] roomFor(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, 2 * index);
  }
}
