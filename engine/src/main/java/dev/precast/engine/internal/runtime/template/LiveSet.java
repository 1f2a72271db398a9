package dev.precast.engine.internal.runtime.template;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The states that still lead to a match. Its fields are final, so it is shared without a lock. */
final class LiveSet {
  final long[] bits;

  /** The member that is furthest from the end of the template, or -1. */
  final int highest;

  /** For each column, the set one character earlier, or null if that is not known. */
  final @Nullable LiveSet[] steps;

  LiveSet(long[] bits, int classes) {
    this.bits = bits;
    this.highest = BitSet.valueOf(bits).length() - 1;
    this.steps = new LiveSet[2 * classes];
  }

  boolean has(int state) {
    return (bits[state >>> 6] & (1L << state)) != 0;
  }
}
