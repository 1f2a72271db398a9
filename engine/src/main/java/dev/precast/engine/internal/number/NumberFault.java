package dev.precast.engine.internal.number;

import java.util.OptionalLong;

/** Why a text is no number of a range. Generated classes use the same words, in the same order. */
public enum NumberFault {
  NO_DIGITS("it has no digits"),
  PLUS_SIGN("it has a plus sign"),
  /** Follows the position, as in "character 3". */
  NOT_A_DIGIT(" is not a digit"),
  MINUS_SIGN("it has a minus sign"),
  TOO_FEW_DIGITS("it has too few digits"),
  LEADING_ZERO("it has a leading zero"),
  EXTRA_ZERO("it has too many leading zeros"),
  NEGATIVE_ZERO("zero has no sign"),
  TOO_SMALL("it is too small"),
  TOO_LARGE("it is too large"),
  BETWEEN_STEPS("it lies between two steps");

  /** A message quotes no more than this many characters of a text. */
  public static final int LONGEST_QUOTE = 60;

  private final String words;

  NumberFault(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Returns the message for a text that does not match: the text, the range and the cause. */
  public static String explain(CharSequence text, Progression values, Spelling spelling) {
    CharSequence shown =
        text.length() > LONGEST_QUOTE ? text.subSequence(0, LONGEST_QUOTE) + "..." : text;
    return "\""
        + shown
        + "\" is not "
        + RangeWords.ofTexts(values, spelling)
        + ": "
        + cause(text, values, spelling);
  }

  private static String cause(CharSequence text, Progression values, Spelling spelling) {
    boolean negative = text.length() > 0 && text.charAt(0) == '-';
    int first = negative ? 1 : 0;
    int length = text.length() - first;
    if (length == 0) {
      return NO_DIGITS.words;
    }
    if (text.charAt(0) == '+') {
      return PLUS_SIGN.words;
    }
    for (int i = first; i < text.length(); i++) {
      if (spelling.valueOf(text.charAt(i)) < 0) {
        return "character " + (i + 1) + NOT_A_DIGIT.words;
      }
    }
    if (negative && values.min() >= 0) {
      return MINUS_SIGN.words;
    }
    int width = Math.max(1, spelling.width(negative));
    if (length < width && !spelling.optionalZeros()) {
      return TOO_FEW_DIGITS.words;
    }
    if (length > width && text.charAt(first) == '0') {
      return (width == 1 ? LEADING_ZERO : EXTRA_ZERO).words;
    }
    return ofWellFormed(text, values, spelling).words;
  }

  private static NumberFault ofWellFormed(
      CharSequence text, Progression values, Spelling spelling) {
    boolean negative = text.charAt(0) == '-';
    if (negative && text.chars().skip(1).allMatch(c -> c == '0')) {
      return NEGATIVE_ZERO;
    }
    OptionalLong value = spelling.read(text, 0, text.length());
    if (value.isEmpty()) {
      return negative ? TOO_SMALL : TOO_LARGE;
    }
    if (value.getAsLong() < values.min()) {
      return TOO_SMALL;
    }
    return value.getAsLong() > values.max() ? TOO_LARGE : BETWEEN_STEPS;
  }
}
