package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Runs an {@link Nfa} by keeping the set of states that it can be in, so a code point never costs
 * more than the size of the pattern. A step reuses the arrays of the last. Not thread-safe.
 *
 * <p>For the {@link Nfa} of {@code ab*}, the set is {4} at first. An {@code a} reaches the fork 2,
 * whose epsilon closure leaves the members 1 and 3: the states that accept or read.
 */
final class NfaSimulation {
  /** 2^64 divided by the golden ratio, which spreads neighbouring numbers far apart. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final Nfa nfa;

  /** The masks that each state was reached with in this step, or 0. Their union is as good. */
  private final short[] masks;

  private int[] reached = new int[16];
  private int reachedCount;

  /** The forks and guards that are still to be followed. */
  private int[] pending = new int[16];

  private int pendingCount;
  private int[] members = new int[16];
  private short[] memberMasks = new short[16];
  private int memberCount;

  /** Starts before the first code point. */
  NfaSimulation(Nfa nfa) {
    this.nfa = nfa;
    this.masks = new short[nfa.size()];
    enter(pack(nfa.start(), Lookahead.FREE));
  }

  /** Puts a state in the high bits, and in the low bits what its guards still demand. */
  static long pack(int state, int mask) {
    return ((long) state << Lookahead.BITS) | mask;
  }

  /** Starts again from the packed states. */
  void enter(long... kernel) {
    beginStep();
    for (long member : kernel) {
      reach((int) (member >>> Lookahead.BITS), (int) member & Lookahead.FREE);
    }
    takeEpsilonClosure();
  }

  /** Starts again from the members of a saved set that are in {@code part}, or that are not. */
  void readFrom(NfaStateSet set, BitSet part, boolean inPart, int codePoint) {
    beginStep();
    for (int i = 0; i < set.count(); i++) {
      if (part.get(set.state(i)) == inPart) {
        move(set.state(i), set.mask(i), codePoint);
      }
    }
    takeEpsilonClosure();
  }

  void read(CharSequence text) {
    for (int at = 0; at < text.length() && memberCount > 0; ) {
      int codePoint = Character.codePointAt(text, at);
      beginStep();
      for (int i = 0; i < memberCount; i++) {
        move(members[i], memberMasks[i], codePoint);
      }
      takeEpsilonClosure();
      at += Character.charCount(codePoint);
    }
  }

  NfaStateSet save() {
    return new NfaStateSet(
        Arrays.copyOf(members, memberCount), Arrays.copyOf(memberMasks, memberCount), hash());
  }

  /** Returns whether the current set has the members of {@code set}, in any order. */
  boolean isAt(NfaStateSet set) {
    if (set.count() != memberCount) {
      return false;
    }
    for (int i = 0; i < memberCount; i++) {
      if (masks[set.state(i)] != set.mask(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a hash of the current set. It is a sum, so the order of the members does not count. */
  int hash() {
    long sum = 0;
    for (int i = 0; i < memberCount; i++) {
      long scattered = pack(members[i], memberMasks[i]) * SCATTER;
      sum += (scattered ^ (scattered >>> Integer.SIZE)) * SCATTER;
    }
    return (int) (sum >>> Integer.SIZE);
  }

  boolean hasAnyOf(BitSet states) {
    for (int i = 0; i < memberCount; i++) {
      if (states.get(members[i])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the numbers of the rules that match if the text ends here. */
  BitSet matchedRules() {
    BitSet matched = new BitSet();
    for (int i = 0; i < memberCount; i++) {
      if (nfa.kind(members[i]) == Nfa.Kind.ACCEPT && Lookahead.allowsEnd(memberMasks[i])) {
        matched.set(nfa.argument(members[i]));
      }
    }
    return matched;
  }

  private void beginStep() {
    for (int i = 0; i < reachedCount; i++) {
      masks[reached[i]] = 0;
    }
    reachedCount = 0;
    pendingCount = 0;
  }

  private void move(int state, int mask, int codePoint) {
    if (nfa.set(state).contains(codePoint)) {
      reach(nfa.successor(state), Lookahead.after(mask, codePoint, nfa.separators()));
    }
  }

  private void reach(int state, int mask) {
    if (state == Nfa.DEAD || (mask & ~masks[state]) == 0) {
      return;
    }
    if (masks[state] == 0) {
      if (reachedCount == reached.length) {
        reached = Arrays.copyOf(reached, 2 * reachedCount);
      }
      reached[reachedCount++] = state;
    }
    masks[state] = (short) (masks[state] | mask);
    if (isEpsilon(state)) {
      if (pendingCount == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingCount);
      }
      pending[pendingCount++] = state;
    }
  }

  /** Follows forks and guards, and keeps the states that read or accept as the new set. */
  private void takeEpsilonClosure() {
    while (pendingCount > 0) {
      int state = pending[--pendingCount];
      if (nfa.kind(state) == Nfa.Kind.FORK) {
        reach(nfa.successor(state), masks[state]);
        reach(nfa.argument(state), masks[state]);
      } else {
        reach(nfa.successor(state), masks[state] & nfa.argument(state));
      }
    }
    if (memberMasks.length < reachedCount) {
      members = new int[reached.length];
      memberMasks = new short[reached.length];
    }
    memberCount = 0;
    for (int i = 0; i < reachedCount; i++) {
      int state = reached[i];
      if (!isEpsilon(state)) {
        members[memberCount] = state;
        memberMasks[memberCount++] = masks[state];
      }
    }
  }

  private boolean isEpsilon(int state) {
    Nfa.Kind kind = nfa.kind(state);
    return kind == Nfa.Kind.FORK || kind == Nfa.Kind.GUARD;
  }
}
