package dev.precast.engine.internal.parse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells how to get what a sequence with hexadecimal bounds, such as {@code 0..f}, was meant to
 * give.
 */
final class HexAdvice {
  /** Fifteen digits always fit a long. */
  private static final String NUMBER = "(?:0[xX])?([0-9a-fA-F]{1,15})";

  private static final Pattern SEQUENCE =
      Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?:\\.\\." + NUMBER + ")?");

  private HexAdvice() {}

  /** Returns the advice for a sequence that was refused, or empty if it is not hexadecimal. */
  static String on(String sequence) {
    Matcher parts = SEQUENCE.matcher(sequence);
    if (!parts.matches()) {
      return "";
    }
    String from = parts.group(1);
    String to = parts.group(2);
    long first = Long.parseLong(from, 16);
    long last = Long.parseLong(to, 16);
    int width = Sequences.widthOf(from, to);
    String step =
        parts.group(3) == null ? "" : ", step = " + literal(Long.parseLong(parts.group(3), 16));
    boolean upper = (from + to).chars().anyMatch(Character::isUpperCase);
    String format = "%" + (width == 0 ? "" : "0" + width) + (upper ? "X" : "x");
    return String.format(
        Locale.ROOT,
        "For hexadecimal, list with @FillRange(from = \"%d\", to = \"%d\"%s, format = \"%s\"), or match"
            + " with @RangeRegex(min = %s, max = %s%s%s, radix = 16) or the template {n:%s;radix=16}.",
        first,
        last,
        step,
        format,
        literal(first),
        literal(last),
        step,
        width == 0 ? "" : ", width = " + width,
        sequence.replaceAll("0[xX]", ""));
  }

  private static String literal(long value) {
    return value + (value > Integer.MAX_VALUE ? "L" : "");
  }
}
