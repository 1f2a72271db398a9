package dev.precast.processor.plan.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a few character positions that, with the length, tell all keys apart. It takes the position
 * that splits the most groups, again and again.
 *
 * <p>The length puts {@code GET}, {@code PUT} and {@code POST} in two groups, and position 0 splits
 * the first of them.
 */
final class KeyPositions {
  private static final int MOST_POSITIONS = 8;

  /** How far from either end to look. */
  private static final int REACH = 64;

  private KeyPositions() {}

  /** Returns the positions, negative ones counted from the end, or null if it takes too many. */
  static @Nullable List<Integer> of(List<String> distinctKeys) {
    int[] groups = distinctKeys.stream().mapToInt(String::length).toArray();
    int reach = Math.min(REACH, Arrays.stream(groups).max().orElse(0));
    List<Integer> chosen = new ArrayList<>();
    int distinct = (int) Arrays.stream(groups).distinct().count();
    while (distinct < groups.length) {
      if (chosen.size() == MOST_POSITIONS) {
        return null;
      }
      int best = 0;
      int[] bestGroups = groups;
      for (int i = 0; i < 2 * reach; i++) {
        // 0, -1, 1, -2: positions near an end win ties, as they exist in short texts too.
        int position = i % 2 == 0 ? i / 2 : ~(i / 2);
        int[] refined = new int[groups.length];
        int count = refine(distinctKeys, groups, position, refined);
        if (count > distinct) {
          best = position;
          bestGroups = refined;
          distinct = count;
        }
      }
      chosen.add(best);
      groups = bestGroups;
    }
    return chosen;
  }

  /** Returns the character at a position, or the nearest one if the text is too short. */
  static char charAt(String text, int position) {
    int last = text.length() - 1;
    return text.charAt(position >= 0 ? Math.min(position, last) : Math.max(0, last + 1 + position));
  }

  /** Numbers the distinct pairs of group and character in {@code refined}, and counts them. */
  private static int refine(List<String> keys, int[] groups, int position, int[] refined) {
    long[] table = new long[Integer.highestOneBit(groups.length) * 4];
    int mask = table.length - 1;
    int count = 0;
    for (int i = 0; i < groups.length; i++) {
      String key = keys.get(i);
      long pair =
          ((groups[i] + 1L) << Character.SIZE) | (key.isEmpty() ? 0 : charAt(key, position));
      int slot = (int) ((pair * 0x9E3779B97F4A7C15L) >>> 40) & mask;
      while (table[slot] != 0 && table[slot] != pair) {
        slot = (slot + 1) & mask;
      }
      count += table[slot] == 0 ? 1 : 0;
      table[slot] = pair;
      refined[i] = slot;
    }
    return count;
  }
}
