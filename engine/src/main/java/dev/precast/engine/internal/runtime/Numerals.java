package dev.precast.engine.internal.runtime;

/** Reads numbers that may have a plus sign and zeros in front, in ASCII digits. */
public final class Numerals {
  /** Has no instances. */
  private Numerals() {}

  /**
   * Reads a whole number as {@code Long.parseLong} does.
   *
   * @param text the text
   * @param start where the number starts
   * @param end where it ends
   * @param radix its radix
   * @param fallback what to return if that part is no number, or one beyond 64 bits
   * @return the number, or the fallback
   */
  public static long readLong(CharSequence text, int start, int end, int radix, long fallback) {
    char sign = start < end ? text.charAt(start) : '-';
    int first = sign == '-' || sign == '+' ? start + 1 : start;
    // Counting downwards reaches Long.MIN_VALUE. Twelve digits fit in any radix.
    long negated = 0;
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      int digit = c <= '9' ? c - '0' : (c | 0x20) >= 'a' ? (c | 0x20) - 'a' + 10 : -1;
      if (digit < 0
          || digit >= radix
          || (i - first >= 12 && negated < (Long.MIN_VALUE + digit) / radix)) {
        return fallback;
      }
      negated = negated * radix - digit;
    }
    if (first >= end || (negated == Long.MIN_VALUE && sign != '-')) {
      return fallback;
    }
    return sign == '-' ? negated : -negated;
  }

  /**
   * Tests the zeros in front of a whole number.
   *
   * @param text the text
   * @param start where the number starts
   * @param end where it ends
   * @param least the fewest digits
   * @param width the most digits that may begin with a zero
   * @return whether it has neither too few nor too many
   */
  public static boolean isPadded(CharSequence text, int start, int end, int least, int width) {
    int first = text.charAt(start) < '0' ? start + 1 : start;
    return end - first >= least && (end - first <= width || text.charAt(first) != '0');
  }

  /**
   * Tests a sign where it is strict.
   *
   * @param text the text
   * @param start where the number starts
   * @param value the number
   * @return whether it has no sign, or is negative
   */
  public static boolean hasPlainSign(CharSequence text, int start, long value) {
    return value < 0 || text.charAt(start) >= '0';
  }

  /**
   * Pads a decimal.
   *
   * @param plain its text
   * @param width the fewest digits before the point
   * @return the text with zeros after any sign
   */
  public static String pad(String plain, int width) {
    int first = plain.charAt(0) == '-' ? 1 : 0;
    int point = plain.indexOf('.');
    StringBuilder out = new StringBuilder(plain);
    for (int digits = (point < 0 ? plain.length() : point) - first; digits < width; digits++) {
      out.insert(first, '0');
    }
    return out.toString();
  }
}
