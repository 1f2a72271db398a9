package dev.precast.processor.plan.list;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a text to the only key that it can be, by hash and displacement.
 *
 * <p>The hash mixes the length with a few telling characters. Its top bits pick a bucket, and the
 * bits below, plus that bucket's displacement, pick a slot that no other key has.
 *
 * <p>The keys {@code web-1} to {@code web-5} differ only at the end, so the positions are {@code
 * [-1]}. The text {@code www-3} then leads to {@code web-3}, and one comparison rejects it.
 *
 * @param positions the characters to hash, negative ones from the end; null for all of them
 * @param displacements one char for each bucket
 * @param slots one char for each slot: the first index of its key
 */
public record PerfectHash(
    @Nullable List<Integer> positions, int multiplier, String displacements, String slots) {

  /** Keeps slots and indexes within a char, and the hash's 32 bits enough to tell keys apart. */
  static final int MOST_KEYS = 32_768;

  /** The rotation that keeps long texts from colliding under every multiplier. */
  public static final int ROTATION = 5;

  static PerfectHash of(List<String> keys) {
    Map<String, Integer> firstIndexes = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      firstIndexes.putIfAbsent(keys.get(i), i);
    }
    List<Integer> positions = KeyPositions.of(List.copyOf(firstIndexes.keySet()));
    int slotCount = Math.max(4, Integer.highestOneBit(firstIndexes.size() * 3 / 2) * 2);
    // Random's sequence is specified, so every JDK finds the same multiplier.
    Random multipliers = new Random(0);
    for (int attempt = 0; attempt < 1_000; attempt++) {
      int multiplier = multipliers.nextInt() | 1;
      PerfectHash blank =
          new PerfectHash(
              positions, multiplier, "\0".repeat(slotCount / 2), "\0".repeat(slotCount));
      PerfectHash filled = blank.place(firstIndexes);
      if (filled != null) {
        return filled;
      }
    }
    throw new IllegalStateException("No perfect hash for " + firstIndexes.size() + " keys");
  }

  /**
   * Returns the factor of a term of the hash: term 0 is the length, and the positions follow. With
   * a factor for each, no multiplication has to wait for another.
   */
  public int weight(int term) {
    int weight = multiplier;
    for (int i = 0; i < term; i++) {
      weight *= multiplier;
    }
    return weight;
  }

  public int bucketShift() {
    return Integer.numberOfLeadingZeros(displacements.length() - 1);
  }

  public int slotShift() {
    return bucketShift() - Integer.numberOfTrailingZeros(slots.length());
  }

  private int hash(String key) {
    int hash = key.length() * multiplier;
    if (positions == null) {
      for (int i = 0; i < key.length(); i++) {
        hash = (Integer.rotateLeft(hash, ROTATION) + key.charAt(i)) * multiplier;
      }
    } else if (!key.isEmpty()) {
      for (int i = 0; i < positions.size(); i++) {
        hash += KeyPositions.charAt(key, positions.get(i)) * weight(i + 1);
      }
    }
    return hash;
  }

  private record Entry(int hash, int index) {}

  /** Places the fullest buckets first, while most slots are free. Null if one does not fit. */
  private @Nullable PerfectHash place(Map<String, Integer> firstIndexes) {
    Map<Integer, List<Entry>> byBucket = new TreeMap<>();
    firstIndexes.forEach(
        (key, index) -> {
          Entry entry = new Entry(hash(key), index);
          byBucket.computeIfAbsent(entry.hash >>> bucketShift(), b -> new ArrayList<>()).add(entry);
        });
    List<List<Entry>> buckets = new ArrayList<>(byBucket.values());
    buckets.sort(Comparator.comparingInt(bucket -> -bucket.size()));
    char[] shifts = displacements.toCharArray();
    char[] indexes = slots.toCharArray();
    BitSet taken = new BitSet();
    for (List<Entry> bucket : buckets) {
      int displacement = 0;
      while (displacement < indexes.length && !isFree(bucket, displacement, taken)) {
        displacement++;
      }
      shifts[bucket.get(0).hash >>> bucketShift()] = (char) displacement;
      for (Entry entry : bucket) {
        int slot = slot(entry, displacement);
        if (taken.get(slot)) {
          return null;
        }
        taken.set(slot);
        indexes[slot] = (char) entry.index;
      }
    }
    return new PerfectHash(positions, multiplier, new String(shifts), new String(indexes));
  }

  private boolean isFree(List<Entry> bucket, int displacement, BitSet taken) {
    return bucket.stream().noneMatch(entry -> taken.get(slot(entry, displacement)));
  }

  private int slot(Entry entry, int displacement) {
    return ((entry.hash >>> slotShift()) + displacement) & (slots.length() - 1);
  }
}
