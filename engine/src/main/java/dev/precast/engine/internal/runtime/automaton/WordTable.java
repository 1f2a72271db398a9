package dev.precast.engine.internal.runtime.automaton;

/**
 * File names with their ranks, in a hash table with linear probing. It is searched for a part of a
 * text, without copying that.
 */
public final class WordTable {
  /** The word in each slot, or null. */
  private final String[] words;

  /** The rank in each slot, or 0. */
  private final int[] ranks;

  /** The length of the longest word. */
  private final int longest;

  /** Fills the table. */
  public WordTable(int slots, String... lists) {
    words = new String[slots];
    ranks = new int[slots];
    int length = 0;
    for (int rank = 1; rank <= lists.length; rank++) {
      for (String word : lists[rank - 1].split("/", -1)) {
        if (!word.isEmpty()) {
          int slot = slotOf(word, 0, word.length());
          words[slot] = word;
          ranks[slot] = rank;
          length = Math.max(length, word.length());
        }
      }
    }
    longest = length;
  }

  /** Looks up a part of a text. */
  public int rankOf(CharSequence text, int start, int end) {
    return end - start > longest ? 0 : ranks[slotOf(text, start, end)];
  }

  /** Finds the place for a part of a text. */
  private int slotOf(CharSequence text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int mask = words.length - 1;
    int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (words[slot] != null
        && (words[slot].length() != end - start || !standsAt(text, start, words[slot]))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Compares part of a text with a word. */
  private static boolean standsAt(CharSequence text, int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (text.charAt(start + i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
