package dev.precast.engine.internal.runtime.text;

/** Says why a text is not the number that was asked for. The first fault counts. */
public final class NumberFaults {
  private NumberFaults() {}

  /** Says why a text is no number of a range. */
  public static String whyNoWhole(
      String text, String digits, int radix, int fewest, int width, long min, long max) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = first; i < text.length(); i++) {
      if (digits.indexOf(text.charAt(i)) < 0) {
        String blamed = "character " + (i + 1) + " is not a digit";
        return text.startsWith("+") ? "it has a plus sign" : blamed;
      }
    }
    int count = text.length() - first;
    if (count > width && text.charAt(first) == '0') {
      return width == 1 ? "it has a leading zero" : "it has too many leading zeros";
    } else if (count < fewest) {
      return count == 0 ? "it has no digits" : "it has too few digits";
    }
    try {
      long value = Long.parseLong(text, radix);
      String inside = value == 0 && first > 0 ? "zero has no sign" : "it lies between two steps";
      return value < min ? "it is too small" : value > max ? "it is too large" : inside;
    } catch (NumberFormatException beyondLong) {
      return first > 0 ? "it is too small" : "it is too large";
    }
  }

  /** Says why a text is no decimal of the range. */
  public static String whyNoDecimal(String text, int minScale, int maxScale, boolean lenientSign) {
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int point = text.length();
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) == '.' && i > first && point > i) {
        point = i;
      } else if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return "character " + (i + 1) + " is not a digit";
      }
    }
    int scale = Math.max(0, text.length() - point - 1);
    if (first == point || text.endsWith(".")) {
      return "a digit is missing at the end";
    } else if (point - first > 1 && text.charAt(first) == '0') {
      return "it has a leading zero";
    } else if (!lenientSign && text.startsWith("+")) {
      return "it has a plus sign";
    } else if (!lenientSign && text.replace("0", "").replace(".", "").equals("-")) {
      return "zero has no sign";
    } else if (scale < minScale || scale > maxScale) {
      return "it has " + scale + (scale == 1 ? " place" : " places");
    }
    return "it is out of range";
  }
}
