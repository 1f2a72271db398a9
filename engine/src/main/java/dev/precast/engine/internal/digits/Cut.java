package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.number.Magnitudes;

/**
 * A place on the line from 0 to 1: just before or just after the fraction {@code 0.digits}. Two
 * cuts enclose a range, whichever of its ends are included.
 *
 * @param digits without trailing zeros
 */
record Cut(String digits, Side side) {
  enum Side {
    BEFORE,
    AFTER,
    /** After every fraction. */
    END
  }

  static final Cut START = new Cut("", Side.BEFORE);
  static final Cut END = new Cut("", Side.END);

  static Cut before(String digits) {
    return new Cut(Magnitudes.withoutTrailingZeros(digits), Side.BEFORE);
  }

  static Cut after(String digits) {
    return new Cut(Magnitudes.withoutTrailingZeros(digits), Side.AFTER);
  }

  /** Returns the cut after all the fractions that begin with {@code head}. */
  static Cut afterAllWith(String head) {
    int last = head.length() - 1;
    while (last >= 0 && head.charAt(last) == '9') {
      last--;
    }
    return last < 0 ? END : before(head.substring(0, last) + (char) (head.charAt(last) + 1));
  }

  /** Returns the first digits, padded with zeros. Those of the end are nines. */
  String head(int length) {
    if (side == Side.END) {
      return "9".repeat(length);
    }
    return length <= digits.length()
        ? digits.substring(0, length)
        : digits + "0".repeat(length - digits.length());
  }

  /** Returns where this cut lies among the fractions that share its head. */
  Cut tail(int headLength) {
    return new Cut(digits.substring(Math.min(headLength, digits.length())), side);
  }

  /** Returns the simplest cut that divides the fractions of up to so many digits as this does. */
  Cut simplified(int maxLength) {
    return side == Side.AFTER && digits.length() == maxLength ? afterAllWith(digits) : this;
  }
}
