package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.number.Magnitudes;

/**
 * A place on the line from 0 to 1: just before or just after the fraction {@code 0.digits}. Two
 * cuts enclose a range, whichever of its ends are included.
 *
 * @param digits without trailing zeros
 */
record FractionBound(String digits, Place side) {
  enum Place {
    BEFORE,
    AFTER,
    /** After every fraction. */
    END
  }

  static final FractionBound START = new FractionBound("", Place.BEFORE);
  static final FractionBound END = new FractionBound("", Place.END);

  static FractionBound before(String digits) {
    return new FractionBound(Magnitudes.withoutTrailingZeros(digits), Place.BEFORE);
  }

  static FractionBound after(String digits) {
    return new FractionBound(Magnitudes.withoutTrailingZeros(digits), Place.AFTER);
  }

  /** Returns the cut after all the fractions that begin with {@code head}. */
  static FractionBound afterAllWith(String head) {
    int last = head.length() - 1;
    while (last >= 0 && head.charAt(last) == '9') {
      last--;
    }
    return last < 0 ? END : before(head.substring(0, last) + (char) (head.charAt(last) + 1));
  }

  /** Returns the first digits, padded with zeros. Those of the end are nines. */
  String head(int length) {
    if (side == Place.END) {
      return "9".repeat(length);
    }
    return length <= digits.length()
        ? digits.substring(0, length)
        : digits + "0".repeat(length - digits.length());
  }

  /** Returns where this cut lies among the fractions that share its head. */
  FractionBound tail(int headLength) {
    return new FractionBound(digits.substring(Math.min(headLength, digits.length())), side);
  }

  /** Returns the simplest cut that divides the fractions of up to so many digits as this does. */
  FractionBound simplified(int maxLength) {
    return side == Place.AFTER && digits.length() == maxLength ? afterAllWith(digits) : this;
  }
}
