package dev.precast.engine.internal.runtime.template;

/** Where a match in a longer text can start and end. */
public final class MatchBorders {
  private MatchBorders() {}

  /** Tests whether a match can start at an index. A sign that joins two operands starts none. */
  static boolean canStart(String text, int at) {
    return isBorder(text, at) && !isOperator(text, at);
  }

  /** Tests whether an index is outside every word, number and surrogate pair. */
  static boolean isBorder(String text, int at) {
    char before = charAt(text, at - 1);
    char after = charAt(text, at);
    if (isLetterOrDigit(before)) {
      return !isLetterOrDigit(after)
          && !(after == '.' && isDigit(before) && isDigit(charAt(text, at + 1)))
          && !isExponentSign(text, at);
    }
    if (isDigit(after)) {
      char earlier = charAt(text, at - 2);
      return before == '.'
          ? earlier == '.' || (isLetterOrDigit(earlier) && !isDigit(earlier))
          : (before != '-' || isLetterOrDigit(earlier)) && !isExponentSign(text, at - 1);
    }
    return !Character.isSurrogatePair(before, after);
  }

  /** Tests for a sign as in 3-5. */
  private static boolean isOperator(String text, int at) {
    return (charAt(text, at) == '-' || charAt(text, at) == '+')
        && isLetterOrDigit(charAt(text, at - 1))
        && isDigit(charAt(text, at + 1));
  }

  /** Tests for a sign as in 1e-5. */
  private static boolean isExponentSign(String text, int at) {
    return isOperator(text, at)
        && (charAt(text, at - 1) | 0x20) == 'e'
        && isDigit(charAt(text, at - 2));
  }

  /** Reads a character, or a space outside the text. */
  private static char charAt(String text, int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }

  /** Tests for an ASCII digit. */
  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tests for an ASCII letter or digit. */
  static boolean isLetterOrDigit(int c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }
}
