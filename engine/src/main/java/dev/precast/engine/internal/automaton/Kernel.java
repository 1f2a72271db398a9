package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states of an {@link Nfa} that reading has just entered, before their epsilon closure. Each
 * member is a state in the high bits, and in the low bits what its guards still demand.
 */
final class Kernel {
  private final long[] sorted;

  private Kernel(long[] sorted) {
    this.sorted = sorted;
  }

  /** Takes the first {@code count} members, which may repeat. */
  static Kernel of(long[] members, int count) {
    long[] sorted = Arrays.copyOf(members, count);
    Arrays.sort(sorted);
    int kept = 0;
    for (long member : sorted) {
      if (kept == 0 || sorted[kept - 1] != member) {
        sorted[kept++] = member;
      }
    }
    return new Kernel(kept == count ? sorted : Arrays.copyOf(sorted, kept));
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
    return other instanceof Kernel kernel && Arrays.equals(sorted, kernel.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }
}
