package dev.precast.engine.internal.template.nfa;

import java.util.Arrays;

/** The pairs of states that a search has reached, each once and in order, in 20 bytes a pair. */
final class PairQueue {
  /** Where two threads are, and whether they have differed so far. */
  record Pair(int one, int other, boolean differ) {}

  private long[] pairs = new long[64];
  private int[] parents = new int[64];

  /** An open-addressing table of indexes plus one, at most half full. */
  private int[] slots = new int[128];

  private int size;

  int size() {
    return size;
  }

  Pair get(int index) {
    long packed = pairs[index];
    return new Pair((int) (packed >>> 32), (int) packed >>> 1, (packed & 1) != 0);
  }

  /** Returns the index of the pair from which this one was first reached. */
  int parentOf(int index) {
    return parents[index];
  }

  /** Adds a pair, unless it is known. */
  void add(Pair pair, int parent) {
    long packed = ((long) pair.one << 32) | (pair.other * 2L) | (pair.differ ? 1 : 0);
    if (slots[slotOf(packed)] != 0) {
      return;
    }
    if (size == pairs.length) {
      grow();
    }
    pairs[size] = packed;
    parents[size] = parent;
    slots[slotOf(packed)] = ++size;
  }

  private void grow() {
    pairs = Arrays.copyOf(pairs, 2 * size);
    parents = Arrays.copyOf(parents, 2 * size);
    slots = new int[4 * size];
    for (int i = 0; i < size; i++) {
      slots[slotOf(pairs[i])] = i + 1;
    }
  }

  private int slotOf(long packed) {
    int slot = (int) ((packed * 0x9e3779b97f4a7c15L) >>> 36) & (slots.length - 1);
    while (slots[slot] != 0 && pairs[slots[slot] - 1] != packed) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
