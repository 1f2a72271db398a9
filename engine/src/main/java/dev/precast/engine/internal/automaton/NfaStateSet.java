package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states that an {@link Nfa} can be in at once, as the key of a DFA state. Each member is a
 * state in the high bits, and in the low bits what its guards still demand.
 */
final class NfaStateSet {
  private final long[] sorted;

  NfaStateSet(long[] members, int count) {
    this.sorted = Arrays.copyOf(members, count);
    Arrays.sort(sorted);
  }

  /** Like the constructor, for members that may repeat. */
  static NfaStateSet distinct(long[] members, int count) {
    long[] sorted = new NfaStateSet(members, count).sorted;
    int kept = 0;
    for (long member : sorted) {
      if (kept == 0 || sorted[kept - 1] != member) {
        sorted[kept++] = member;
      }
    }
    return new NfaStateSet(sorted, kept);
  }

  static long pack(int state, int mask) {
    return ((long) state << Lookahead.BITS) | mask;
  }

  static int stateOf(long member) {
    return (int) (member >>> Lookahead.BITS);
  }

  static int maskOf(long member) {
    return (int) member & Lookahead.FREE;
  }

  int count() {
    return sorted.length;
  }

  long get(int index) {
    return sorted[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NfaStateSet set && Arrays.equals(sorted, set.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }
}
