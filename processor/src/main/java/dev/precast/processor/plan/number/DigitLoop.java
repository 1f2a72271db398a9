package dev.precast.processor.plan.number;

import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.math.BigInteger;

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

  /** Returns the digits of the longest {@code long}. More must be zeros. */
  public int capacity() {
    return spelling.digitsOf(Long.MIN_VALUE).length();
  }

  /**
   * Whether a text of an allowed length can pass 64 bits, and wrap round to a member. In radix 10
   * and 16 it only reaches the sign bit, which gives it away.
   */
  public boolean canWrapRound() {
    BigInteger texts = BigInteger.valueOf(spelling.radix()).pow(Math.min(mostDigits(), capacity()));
    return texts.subtract(BigInteger.ONE).bitLength() > Long.SIZE;
  }

  /** Returns the largest magnitude that another digit can follow in a {@code long}. */
  public long largestBeforeLastDigit() {
    return Long.divideUnsigned(Long.MIN_VALUE, spelling.radix());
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

  /** Returns code for the width, given code that tests for a minus sign. */
  public String widthFor(String isNegative) {
    return (widthDependsOnSign() ? isNegative + " ? " + negativeWidth() + " : " : "") + width();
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

  private boolean isAcrossZero() {
    return isSigned() && values.max() >= 0;
  }

  private int digitCount(long value) {
    return spelling.spell(value).length() - (value < 0 ? 1 : 0);
  }
}
