package dev.precast.engine.internal.runtime.automaton;

import java.util.Arrays;

/**
 * Tables travel as strings, since an array initializer fills a method with a few thousand numbers.
 * Each number is in radix 32: its last digit counts from '0', and the others from '^'.
 */
public final class Tables {
  private Tables() {}

  /** Returns the text for numbers that are not negative. */
  public static String pack(Iterable<Integer> numbers) {
    StringBuilder out = new StringBuilder();
    for (int number : numbers) {
      for (int shift = (31 - Integer.numberOfLeadingZeros(number | 1)) / 5 * 5;
          shift >= 0;
          shift -= 5) {
        out.append((char) ((shift == 0 ? '0' : '^') + (number >> shift & 31)));
      }
    }
    return out.toString();
  }

  /** Reads numbers in radix 32, whose last digits count from '0', and the others from '^'. */
  public static int[] unpack(String packed) {
    int[] numbers = new int[packed.length()];
    int count = 0;
    for (int i = 0; i < packed.length(); i++) {
      char c = packed.charAt(i);
      numbers[count] = 32 * numbers[count] + c - (c >= '^' ? '^' : '0');
      count += c >= '^' ? 0 : 1;
    }
    return Arrays.copyOf(numbers, count);
  }

  /** Reads where ranges start and stop, each place as its distance from the one before. */
  public static int[] unpackEdges(String packed) {
    int[] edges = unpack(packed);
    for (int i = 1; i < edges.length; i++) {
      edges[i] += edges[i - 1];
    }
    return edges;
  }

  /** Tests whether a code point is in one of the ranges that start and stop at some edges. */
  public static boolean isInRanges(int[] edges, int c) {
    int found = Arrays.binarySearch(edges, c);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }
}
