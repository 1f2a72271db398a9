package dev.precast.engine.internal.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * How a number is written: in ASCII, with no plus sign and no negative zero.
 *
 * @param digits the digits in order, which also gives the radix
 * @param width the fewest digits of a number that is not negative
 * @param negativeWidth the fewest digits after a minus sign
 * @param optionalZeros whether fewer zeros than the width asks for are read too
 * @param eitherCase whether a letter is read in its other case too
 */
public record Spelling(
    String digits, int width, int negativeWidth, boolean optionalZeros, boolean eitherCase) {
  private static final long NONE = Long.MIN_VALUE;

  public static final String DECIMAL = "0123456789";
  public static final String LOWER_HEX = "0123456789abcdef";
  public static final String UPPER_HEX = "0123456789ABCDEF";

  private static final String ALL_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

  /** Reads only the digits that it writes. */
  public Spelling(String digits, int width, int negativeWidth, boolean optionalZeros) {
    this(digits, width, negativeWidth, optionalZeros, /* eitherCase= */ false);
  }

  /** Returns the digits of a radix from 2 to 36, in lower case. */
  public static String digitsInRadix(int radix) {
    return ALL_DIGITS.substring(0, radix);
  }

  /** Pads as Bash and {@code printf} do, where a minus sign takes up one place. */
  public static Spelling signCounted(String digits, int width) {
    return new Spelling(digits, width, Math.max(0, width - 1), /* optionalZeros= */ false);
  }

  /** Returns a spelling that writes as this one does, and reads letters in both cases. */
  public Spelling inEitherCase() {
    return new Spelling(
        digits, width, negativeWidth, optionalZeros, /* eitherCase= */ radix() > 10);
  }

  /** Returns every character that is read as a digit. */
  public String readDigits() {
    if (!eitherCase) {
      return digits;
    }
    String letters = digits.substring(10);
    return DECIMAL + letters.toLowerCase(Locale.ROOT) + letters.toUpperCase(Locale.ROOT);
  }

  /** Returns what {@code c} is worth as a digit, or -1 if it is none. */
  public int valueOf(char c) {
    if (c <= '9') {
      return c >= '0' && c - '0' < radix() ? c - '0' : -1;
    }
    // Character.digit also knows the digits of other scripts.
    return eitherCase && c <= 'z' ? Character.digit(c, radix()) : digits.indexOf(c);
  }

  public int radix() {
    return digits.length();
  }

  public int width(boolean negative) {
    return negative ? negativeWidth : width;
  }

  /** Returns the digits of an unsigned number, without padding. */
  public String digitsOf(long magnitude) {
    String plain = Long.toUnsignedString(magnitude, radix());
    return radix() > 10 && digits.charAt(10) == 'A' ? plain.toUpperCase(Locale.ROOT) : plain;
  }

  public String spell(long value) {
    return append(new StringBuilder(), value).toString();
  }

  public StringBuilder append(StringBuilder out, long value) {
    if (width <= 1 && radix() == 10) {
      return out.append(value);
    }
    if (value >= 0 && radix() == 10) {
      int length = 1;
      for (long rest = value; rest > 9; rest /= 10) {
        length++;
      }
      return pad(out, width - length).append(value);
    }
    String plain = digitsOf(value < 0 ? -value : value);
    if (value < 0) {
      out.append('-');
    }
    return pad(out, width(value < 0) - plain.length()).append(plain);
  }

  private static StringBuilder pad(StringBuilder out, int zeros) {
    for (int i = 0; i < zeros; i++) {
      out.append('0');
    }
    return out;
  }

  /** Returns the number that the characters from {@code start} to {@code end} spell, if any. */
  public OptionalLong read(CharSequence text, int start, int end) {
    long value = readOr(text, start, end, NONE);
    return isRead(value, text, start, end) ? OptionalLong.of(value) : OptionalLong.empty();
  }

  /** Returns whether those characters spell one of {@code values}, and allocates nothing. */
  public boolean spellsOneOf(Progression values, CharSequence text, int start, int end) {
    long value = readOr(text, start, end, NONE);
    return values.contains(value) && isRead(value, text, start, end);
  }

  /** Every long is a number, so the rare text that gives {@link #NONE} is read again. */
  private boolean isRead(long value, CharSequence text, int start, int end) {
    return value != NONE || readOr(text, start, end, 0) == NONE;
  }

  /** Returns what {@link #read} finds, or else {@code otherwise}. */
  private long readOr(CharSequence text, int start, int end, long otherwise) {
    boolean negative = start < end && text.charAt(start) == '-';
    int first = negative ? start + 1 : start;
    int length = end - first;
    int width = Math.max(1, width(negative));
    if (length < (optionalZeros ? 1 : width) || (length > width && text.charAt(first) == '0')) {
      return otherwise;
    }
    // Counting downwards reaches Long.MIN_VALUE.
    long negated = 0;
    int radix = radix();
    long floor = radix == 10 ? Long.MIN_VALUE / 10 : Long.MIN_VALUE / radix;
    for (int i = first; i < end; i++) {
      int digit = valueOf(text.charAt(i));
      if (digit < 0 || negated < floor || negated * radix < Long.MIN_VALUE + digit) {
        return otherwise;
      }
      negated = negated * radix - digit;
    }
    long value = negative ? negated : -negated;
    return (value < 0) == negative ? value : otherwise;
  }

  /** Splits {@code values}, in order, into runs of one sign and one unpadded length. */
  public List<Progression> runsOfEqualLength(Progression values) {
    List<Progression> runs = new ArrayList<>();
    long low = 0;
    while (true) {
      boolean last = low > Long.MAX_VALUE / radix();
      long high = last ? Long.MAX_VALUE : Math.max(1, low) * radix() - 1;
      values.within(low, high).ifPresent(runs::add);
      values.within(last ? Long.MIN_VALUE : -high, Math.min(-1, -low)).ifPresent(runs::add);
      if (last) {
        break;
      }
      low = high + 1;
    }
    Comparator<Progression> ascending = Comparator.comparingLong(Progression::first);
    runs.sort(values.ascends() ? ascending : ascending.reversed());
    return runs;
  }
}
