package dev.precast.processor.plan.number;

import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;

/**
 * Reads a span of text as a number, by a length check and one loop over its digits.
 *
 * <p>For 1 to 65535 the text has one to five digits and no zero in front, and an {@code int} holds
 * it. That admits 99999 too: the range is checked afterwards, on the number.
 */
public record DigitLoop(Progression values, Spelling spelling) {
  /** When a text of an allowed length is refused for starting with a zero. */
  public enum LeadingZero {
    /** The zero is padding, or else makes a number that the range refuses. */
    UNCHECKED,
    /** Nothing is padded, and zero is no member. */
    REFUSED,
    REFUSED_BEYOND_WIDTH
  }

  public boolean isSigned() {
    return values.min() < 0;
  }

  public int fewestDigits() {
    if (spelling.optionalZeros()) {
      return 1;
    }
    return isAcrossZero()
        ? Math.min(digitCount(-1), digitCount(0))
        : Math.min(digitCount(values.min()), digitCount(values.max()));
  }

  public int mostDigits() {
    return Math.max(digitCount(values.min()), digitCount(values.max()));
  }

  /** Returns the most digits that an unsigned long always holds. More must be zeros. */
  public int capacity() {
    return spelling.digitsOf(Long.MAX_VALUE).length();
  }

  /** Returns {@code int} or {@code long}, whichever holds every text of an allowed length. */
  public Class<?> type() {
    return mostDigits() >= spelling.digitsOf(Integer.MAX_VALUE).length() ? long.class : int.class;
  }

  /** Returns the digits that a number without a sign is padded to. */
  public int width() {
    return Math.max(1, spelling.width(false));
  }

  public int negativeWidth() {
    return Math.max(1, spelling.width(true));
  }

  public boolean widthDependsOnSign() {
    return isSigned() && width() != negativeWidth();
  }

  /** Across zero, only the width says how short a number can be. */
  public boolean isShortestAtWidth() {
    return isAcrossZero() && !spelling.optionalZeros();
  }

  public LeadingZero leadingZero() {
    if (fewestDigits() == mostDigits() && mostDigits() > Math.max(width(), negativeWidth())) {
      return LeadingZero.UNCHECKED;
    }
    if (widthDependsOnSign()) {
      return LeadingZero.REFUSED_BEYOND_WIDTH;
    }
    if (width() == mostDigits()) {
      return LeadingZero.UNCHECKED;
    }
    return width() == 1 && !values.contains(0)
        ? LeadingZero.REFUSED
        : LeadingZero.REFUSED_BEYOND_WIDTH;
  }

  @Override
  public String toString() {
    return "digits" + values;
  }

  private boolean isAcrossZero() {
    return isSigned() && values.max() >= 0;
  }

  private int digitCount(long value) {
    return spelling.spell(value).length() - (value < 0 ? 1 : 0);
  }
}
