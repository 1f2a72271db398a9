package dev.precast.engine.internal.number;

import java.math.BigDecimal;

/** The form of a decimal: a sign, digits without a leading zero, and a point with more digits. */
public final class DecimalSyntax {
  /** What {@link #pointOf} returns for a text of another form. */
  public static final int MALFORMED = -1;

  private DecimalSyntax() {}

  /** Returns the index after the sign, if there is one. */
  public static int afterSign(CharSequence text, int start, int end) {
    boolean signed = start < end && (text.charAt(start) == '-' || text.charAt(start) == '+');
    return signed ? start + 1 : start;
  }

  /** Returns the index of the point in an unsigned decimal, or {@code end} if it has none. */
  public static int pointOf(CharSequence text, int start, int end) {
    int point = afterDigits(text, start, end);
    if (point == start || (point > start + 1 && text.charAt(start) == '0')) {
      return MALFORMED;
    }
    boolean isWhole = point == end;
    return isWhole
            || (text.charAt(point) == '.'
                && point + 1 < end
                && afterDigits(text, point + 1, end) == end)
        ? point
        : MALFORMED;
  }

  /** Returns the index of the first character that is out of place, or else 0. */
  public static int faultIn(CharSequence text, int start) {
    int end = text.length();
    int point = afterDigits(text, start, end);
    boolean hasPoint = point > start && point < end && text.charAt(point) == '.';
    int stop = hasPoint ? afterDigits(text, point + 1, end) : point;
    return stop < end ? stop : 0;
  }

  /** Returns the value of a well-formed decimal, with the scale as written. */
  public static BigDecimal valueOf(CharSequence text, int start, int end) {
    long unscaled = 0;
    int scale = 0;
    for (int i = afterSign(text, start, end); i < end; i++) {
      char c = text.charAt(i);
      if (c == '.') {
        scale = end - i - 1;
      } else if (unscaled < Long.MAX_VALUE / 10) {
        unscaled = unscaled * 10 + (c - '0');
      } else {
        return new BigDecimal(text.subSequence(start, end).toString());
      }
    }
    return BigDecimal.valueOf(text.charAt(start) == '-' ? -unscaled : unscaled, scale);
  }

  static int afterDigits(CharSequence text, int start, int end) {
    int i = start;
    while (i < end && text.charAt(i) >= '0' && text.charAt(i) <= '9') {
      i++;
    }
    return i;
  }
}
