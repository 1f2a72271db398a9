package dev.precast.engine.internal.number;

import dev.precast.engine.internal.runtime.text.BigDecimals;
import org.jspecify.annotations.Nullable;

/**
 * The decimals of a range on one side of zero, without their sign. Its edges are digits, so a text
 * of any length is compared with them as it stands.
 *
 * @param high absent if the range is open on this side
 */
public record Magnitudes(Edge low, @Nullable Edge high) {
  /**
   * One end of the magnitudes.
   *
   * @param whole the digits before the point
   * @param places the digits after it, without trailing zeros
   */
  public record Edge(String whole, String places, boolean exclusive) {
    public static final Edge ZERO = new Edge("0", "", /* exclusive= */ false);
    public static final Edge ABOVE_ZERO = new Edge("0", "", /* exclusive= */ true);

    static Edge of(Decimals.Bound bound) {
      String[] digits = bound.value().abs().toPlainString().split("\\.", -1);
      String places = digits.length == 1 ? "" : withoutTrailingZeros(digits[1]);
      return new Edge(digits[0], places, bound.exclusive());
    }
  }

  public static String withoutTrailingZeros(String digits) {
    int end = digits.length();
    while (end > 0 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.substring(0, end);
  }

  /** Whether the well-formed digits from {@code start} to {@code end} lie between the edges. */
  boolean hold(CharSequence text, int start, int point, int end) {
    int overLow = BigDecimals.compareDigits(text, start, point, end, low.whole, low.places);
    if (overLow < 0 || (overLow == 0 && low.exclusive)) {
      return false;
    }
    if (high == null) {
      return true;
    }
    int overHigh = BigDecimals.compareDigits(text, start, point, end, high.whole, high.places);
    return overHigh < 0 || (overHigh == 0 && !high.exclusive);
  }
}
