package dev.precast.engine.internal.runtime;

/** Says why a text is not the number that was asked for. The first fault counts. */
public final class NumberFaults {
  /** The flag for a range without negative numbers. */
  public static final int UNSIGNED = 1;

  /** The flag that allows fewer zeros than the width asks for. */
  public static final int OPTIONAL_ZEROS = 2;

  /** The flag that allows more zeros than the width asks for. */
  public static final int LEADING_ZEROS = 4;

  /** The flag that allows a plus sign, and a sign on zero. */
  public static final int LENIENT_SIGN = 8;

  /** The flag that allows only the plus sign. */
  public static final int PLUS_SIGN = 16;

  /** Has no instances. */
  private NumberFaults() {}

  /**
   * Finds what is wrong with the spelling of a whole number.
   *
   * @param text the text
   * @param digits every character that is a digit
   * @param width the digits that a number is padded to
   * @param negativeWidth the same after a minus sign
   * @param flags a sum of flags
   * @return the cause, or the empty text if the spelling is right
   */
  public static String ofWholeSpelling(
      CharSequence text, String digits, int width, int negativeWidth, int flags) {
    int first = afterSign(text);
    boolean negative = first > 0 && text.charAt(0) == '-';
    if (first > 0 && !negative && (flags & (LENIENT_SIGN | PLUS_SIGN)) == 0) {
      return "it has a plus sign";
    }
    if (first == text.length()) {
      return "it has no digits";
    }
    for (int i = first; i < text.length(); i++) {
      if (digits.indexOf(text.charAt(i)) < 0) {
        return notADigit(i);
      }
    }
    boolean isLenientZero = (flags & LENIENT_SIGN) != 0 && isZero(text);
    if (negative && (flags & UNSIGNED) != 0 && !isLenientZero) {
      return "it has a minus sign";
    }
    String cause = ofPadding(text, first, text.length(), negative ? negativeWidth : width, flags);
    return cause.isEmpty() ? ofSign(text, flags) : cause;
  }

  /**
   * Finds why a whole number that is spelled right is not in a range.
   *
   * @param text the text
   * @param radix its radix
   * @param min the least number of the range
   * @param max the greatest
   * @return the cause
   */
  public static String ofWholeValue(CharSequence text, int radix, long min, long max) {
    boolean isSmall;
    try {
      long value = Long.parseLong(text.toString(), radix);
      if (min <= value && value <= max) {
        return "it lies between two steps";
      }
      isSmall = value < min;
    } catch (NumberFormatException beyondLong) {
      isSmall = text.charAt(0) == '-';
    }
    return isSmall ? "it is too small" : "it is too large";
  }

  /**
   * Finds what is wrong with the spelling of a decimal.
   *
   * @param text the text
   * @param width the digits that the part before the point is padded to
   * @param minScale the fewest places
   * @param maxScale the most places
   * @param flags a sum of flags
   * @return the cause, or the empty text if the spelling is right
   */
  public static String ofDecimalSpelling(
      CharSequence text, int width, int minScale, int maxScale, int flags) {
    int end = text.length();
    int first = afterSign(text);
    int point = end;
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.' && i > first && point == end) {
        point = i;
      } else if (c < '0' || c > '9') {
        return notADigit(i);
      }
    }
    if (first == end || point == end - 1) {
      return "a digit is missing at the end";
    }
    String cause = ofPadding(text, first, point, width, flags);
    cause = cause.isEmpty() ? ofSign(text, flags) : cause;
    int scale = point == end ? 0 : end - point - 1;
    if (cause.isEmpty() && (scale < minScale || scale > maxScale)) {
      return "it has " + scale + (scale == 1 ? " place" : " places");
    }
    return cause;
  }

  /**
   * Finds why a text is not in a range of decimals.
   *
   * @param spelling what is wrong with its spelling
   * @return the cause
   */
  public static String ofDecimal(String spelling) {
    return spelling.isEmpty() ? "it is out of range" : spelling;
  }

  /**
   * Compares some digits with their width.
   *
   * @param text the text
   * @param start where the digits start
   * @param end where they end
   * @param width the digits that they are padded to
   * @param flags a sum of flags
   * @return the cause, or the empty text
   */
  private static String ofPadding(CharSequence text, int start, int end, int width, int flags) {
    if (end - start < width && (flags & OPTIONAL_ZEROS) == 0) {
      return "it has too few digits";
    }
    if (end - start > Math.max(1, width)
        && text.charAt(start) == '0'
        && (flags & LEADING_ZEROS) == 0) {
      return width <= 1 ? "it has a leading zero" : "it has too many leading zeros";
    }
    return "";
  }

  /**
   * Looks for a sign that says nothing.
   *
   * @param text a number
   * @param flags a sum of flags
   * @return the cause, or the empty text
   */
  private static String ofSign(CharSequence text, int flags) {
    if ((flags & LENIENT_SIGN) != 0 || afterSign(text) == 0) {
      return "";
    }
    if (text.charAt(0) == '+') {
      return (flags & PLUS_SIGN) == 0 ? "it has a plus sign" : "";
    }
    return isZero(text) ? "zero has no sign" : "";
  }

  /**
   * Tests for zero. The signs and the point come before the digits in ASCII.
   *
   * @param text a number
   * @return whether all its digits are zeros
   */
  private static boolean isZero(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '0') {
        return false;
      }
    }
    return true;
  }

  /**
   * Passes a sign.
   *
   * @param text the text
   * @return 1 if it starts with one, and else 0
   */
  private static int afterSign(CharSequence text) {
    return text.length() > 0 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
  }

  /**
   * Blames a character.
   *
   * @param index its index
   * @return the cause
   */
  private static String notADigit(int index) {
    return "character " + (index + 1) + " is not a digit";
  }
}
