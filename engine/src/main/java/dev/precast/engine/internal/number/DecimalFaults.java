package dev.precast.engine.internal.number;

/** Says why a text cannot be parsed as a decimal, in the words that generated code uses too. */
public final class DecimalFaults {
  private DecimalFaults() {}

  /** Returns the message for a text that does not match, or has too many digits. */
  public static String messageFor(Decimals decimals, CharSequence text) {
    String quote =
        text.length() > NumberFault.LONGEST_QUOTE
            ? text.subSequence(0, NumberFault.LONGEST_QUOTE) + "..."
            : text.toString();
    return decimals.matches(text, 0, text.length())
        ? "\"" + quote + "\" has more than 10,000 digits"
        : "\"" + quote + "\" is not " + decimals.describe() + ": " + reason(decimals, text);
  }

  private static String reason(Decimals decimals, CharSequence text) {
    int end = text.length();
    int first = DecimalSyntax.afterSign(text, 0, end);
    int point = DecimalSyntax.afterDigits(text, first, end);
    boolean hasPoint = point > first && point < end && text.charAt(point) == '.';
    int stop = hasPoint ? DecimalSyntax.afterDigits(text, point + 1, end) : point;
    int scale = hasPoint ? stop - point - 1 : 0;
    if (stop < end) {
      return "character " + (stop + 1) + NumberFault.NOT_A_DIGIT.words();
    }
    if (point == first || (hasPoint && scale == 0)) {
      return "a digit is missing at the end";
    }
    if (point > first + 1 && text.charAt(first) == '0') {
      return NumberFault.LEADING_ZERO.words();
    }
    if (!decimals.lenientSign() && text.charAt(0) == '+') {
      return NumberFault.PLUS_SIGN.words();
    }
    if (!decimals.lenientSign() && first > 0 && text.chars().noneMatch(c -> c > '0')) {
      return NumberFault.NEGATIVE_ZERO.words();
    }
    if (scale < decimals.minScale() || scale > decimals.maxScale()) {
      return "it has " + scale + (scale == 1 ? " place" : " places");
    }
    return "it is out of range";
  }
}
