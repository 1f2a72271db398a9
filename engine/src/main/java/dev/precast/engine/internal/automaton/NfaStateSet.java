package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All the places that an {@link Nfa} can be in at once, as a key for a deterministic state. Each is
 * a state in the high bits, and in the low bits what its guards still demand.
 */
final class NfaStateSet {
  private final long[] sorted;

  NfaStateSet(long[] threads, int count) {
    this.sorted = Arrays.copyOf(threads, count);
    Arrays.sort(sorted);
  }

  /** Like the constructor, for threads that may repeat. */
  static NfaStateSet distinct(long[] threads, int count) {
    long[] sorted = new NfaStateSet(threads, count).sorted;
    int kept = 0;
    for (long thread : sorted) {
      if (kept == 0 || sorted[kept - 1] != thread) {
        sorted[kept++] = thread;
      }
    }
    return new NfaStateSet(sorted, kept);
  }

  static long pack(int state, int mask) {
    return ((long) state << Lookahead.BITS) | mask;
  }

  static int stateOf(long thread) {
    return (int) (thread >>> Lookahead.BITS);
  }

  static int maskOf(long thread) {
    return (int) thread & Lookahead.FREE;
  }

  int count() {
    return sorted.length;
  }

  long get(int index) {
    return sorted[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NfaStateSet threads && Arrays.equals(sorted, threads.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }
}
