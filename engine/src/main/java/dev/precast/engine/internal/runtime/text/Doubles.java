package dev.precast.engine.internal.runtime.text;

/** Tests and reads floating-point numbers: a sign, digits with a point, and an exponent. */
public final class Doubles {
  /** The powers of ten that a {@code double} holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Doubles() {}

  /** Tests for a number such as 1.5 or -2e3. */
  public static boolean isFloating(CharSequence text, int start, int end) {
    int first = afterSign(text, start, end);
    int i = afterDigits(text, first, end);
    boolean hasDigits = i > first;
    if (i < end && text.charAt(i) == '.') {
      first = i + 1;
      i = afterDigits(text, first, end);
      hasDigits |= i > first;
    }
    if (hasDigits && i < end && (text.charAt(i) | 0x20) == 'e') {
      first = afterSign(text, i + 1, end);
      return first < end && afterDigits(text, first, end) == end;
    }
    return hasDigits && i == end;
  }

  /** Reads as {@code Double.parseDouble} does, or returns NaN. Unless exact, it never allocates. */
  public static double readDouble(CharSequence text, int start, int end, boolean isExact) {
    int first = afterSign(text, start, end);
    long digits = 0;
    int point = -1;
    int i = first;
    for (int stop = first + Math.min(19, end - first); i < stop; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    int count = i - first - (point < 0 ? 0 : 1);
    double value =
        i == end && count > 0 && count < 19
            ? divide(digits, POWERS[point < 0 ? 0 : end - point - 1])
            : Double.NaN;
    if (!Double.isNaN(value)) {
      return text.charAt(start) == '-' ? -value : value;
    }
    if (!isFloating(text, start, end)) {
      return Double.NaN;
    }
    return isExact ? Double.parseDouble(text.subSequence(start, end).toString()) : 0;
  }

  /**
   * Divides with one rounding. Up to 53 bits that is Clinger's fast path. Past them the quotient is
   * corrected by its remainder, which Dekker's product gives exactly. Returns NaN if it is too near
   * the middle between two values.
   */
  private static double divide(long digits, double power) {
    double rounded = (double) digits;
    double quotient = rounded / power;
    if (digits <= 1L << 53) {
      return quotient;
    }
    double product = quotient * power;
    double a = upperHalf(quotient);
    double b = upperHalf(power);
    double error =
        ((a * b - product) + a * (power - b) + (quotient - a) * b) + (quotient - a) * (power - b);
    double rest = (rounded - product - error + (double) (digits - (long) rounded)) / power;
    double result = quotient + rest * (1 - 1e-9);
    return Double.compare(result, quotient + rest * (1 + 1e-9)) == 0 ? result : Double.NaN;
  }

  /** Returns the upper 26 bits, by Veltkamp's split. */
  private static double upperHalf(double value) {
    double scaled = value * 134_217_729;
    return scaled - (scaled - value);
  }

  /** Passes a sign. */
  public static int afterSign(CharSequence text, int start, int end) {
    return start < end && (text.charAt(start) == '-' || text.charAt(start) == '+')
        ? start + 1
        : start;
  }

  /** Passes ASCII digits. */
  public static int afterDigits(CharSequence text, int start, int end) {
    int i = start;
    while (i < end && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
      i++;
    }
    return i;
  }
}
