package dev.precast.benchmarks.matching;

/**
 * Tests for lists of fixed layout, written for speed alone. They read each position once, and
 * gather the verdicts in a sign bit instead of branching.
 */
final class HandTuned {
  private HandTuned() {}

  /** Tests for {@code SKU-{A..Z}{0000..3999}}. */
  static boolean isSku(String text) {
    if (text.length() != 9) {
      return false;
    }
    int differences =
        (text.charAt(0) ^ 'S')
            | (text.charAt(1) ^ 'K')
            | (text.charAt(2) ^ 'U')
            | (text.charAt(3) ^ '-');
    return (-differences
            | within(text.charAt(4), 'A', 'Z')
            | within(text.charAt(5), '0', '3')
            | within(text.charAt(6), '0', '9')
            | within(text.charAt(7), '0', '9')
            | within(text.charAt(8), '0', '9'))
        >= 0;
  }

  /** Tests for {@code {A..H}{01..48}-{A..F}-{100..179}}. */
  static boolean isBin(String text) {
    if (text.length() != 9) {
      return false;
    }
    int differences = (text.charAt(3) ^ '-') | (text.charAt(5) ^ '-') | (text.charAt(6) ^ '1');
    int ones = text.charAt(2) - '0';
    return (-differences
            | within(text.charAt(0), 'A', 'H')
            | within(ones, 0, 9)
            | within((text.charAt(1) - '0') * 10 + ones, 1, 48)
            | within(text.charAt(4), 'A', 'F')
            | within(text.charAt(7), '0', '7')
            | within(text.charAt(8), '0', '9'))
        >= 0;
  }

  /** Returns a negative number if {@code value} is outside the bounds. */
  private static int within(int value, int min, int max) {
    return (value - min) | (max - value);
  }
}
