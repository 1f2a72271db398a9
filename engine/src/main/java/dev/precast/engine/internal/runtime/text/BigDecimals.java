package dev.precast.engine.internal.runtime.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Tests, reads and writes decimals in plain ASCII digits. */
public final class BigDecimals {
  private BigDecimals() {}

  /** Returns where the point of a decimal without a sign is, or its end; or -1 for other text. */
  public static int pointOf(CharSequence text, int start, int end, int minScale, int maxScale) {
    int point = Doubles.afterDigits(text, start, end);
    boolean hasPlaces =
        point + 1 < end
            && text.charAt(point) == '.'
            && Doubles.afterDigits(text, point + 1, end) == end;
    int scale = hasPlaces ? end - point - 1 : 0;
    boolean isWhole = point == start + 1 || (point > start && text.charAt(start) != '0');
    return isWhole && (hasPlaces || point == end) && scale >= minScale && scale <= maxScale
        ? point
        : -1;
  }

  /** Compares such a decimal with a bound, whose last place is no zero. */
  public static int compareDigits(
      CharSequence text, int start, int point, int end, String whole, String places) {
    int order = point - start - whole.length();
    for (int i = 0; order == 0 && i < whole.length(); i++) {
      order = text.charAt(start + i) - whole.charAt(i);
    }
    int written = Math.max(0, end - point - 1);
    for (int i = 0; order == 0 && i < written; i++) {
      order = text.charAt(point + 1 + i) - (i < places.length() ? places.charAt(i) : '0');
    }
    return order == 0 && written < places.length() ? -1 : order;
  }

  /** Reads a text that is known to be a decimal, with the scale as it is written. */
  public static BigDecimal toDecimal(CharSequence text, int start, int end) {
    long unscaled = 0;
    int scale = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (unscaled >= Long.MAX_VALUE / 10) {
        return new BigDecimal(text.subSequence(start, end).toString());
      } else if (c >= '0') {
        unscaled = unscaled * 10 + (c - '0');
      } else if (c == '.') {
        scale = end - i - 1;
      }
    }
    return BigDecimal.valueOf(text.charAt(start) == '-' ? -unscaled : unscaled, scale);
  }

  /** Tests whether a number can be written with so many places, without rounding. */
  public static boolean fitsScale(BigDecimal value, int maxScale) {
    if (value.scale() <= maxScale || value.signum() == 0) {
      return true;
    }
    // The power of ten is never longer than the number, whatever its exponent.
    int excess = value.scale() - maxScale;
    return excess < value.precision()
        && value.unscaledValue().mod(BigInteger.TEN.pow(excess)).signum() == 0;
  }

  /** Writes plain digits with as many places as the scales demand, unless told what it is not. */
  public static String spellDecimal(
      BigDecimal value, int minScale, int maxScale, String name, @Nullable String isNot) {
    if (isNot != null) {
      int digits = value.precision();
      String shown = digits > 60 ? "A number of " + digits + " digits" : value.toString();
      throw new IllegalArgumentException(name + shown + " is not " + isNot);
    }
    int scale = Math.max(minScale, Math.min(value.scale(), maxScale));
    long whole = value.signum() == 0 ? 1 : Math.max(1, (long) value.precision() - value.scale());
    if (whole + scale > 10_000) {
      throw new IllegalArgumentException(name + "The number has more than 10,000 digits");
    }
    return value.setScale(scale).toPlainString();
  }
}
