package dev.precast.engine.internal.runtime.text;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads numbers in ASCII digits, with any zeros in front. */
public final class Numerals {
  /** Stands for a UUID whose value is not needed. */
  private static final UUID ANY_UUID = new UUID(0, 0);

  /** A table is much faster than a branch between digits and letters, which come in any order. */
  private static final byte[] HEX = hexValues();

  private Numerals() {}

  /** Reads ASCII digits, or returns -1 if there are none, or others, or too many for a long. */
  public static long readDigits(CharSequence text, int start, int end) {
    long value = start < end ? 0 : -1;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9 || (i - start >= 18 && value > (Long.MAX_VALUE - digit) / 10)) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Reads a sign, if any, and decimal digits, or else returns the fallback. */
  public static long readSigned(CharSequence text, int start, int end, long fallback) {
    char sign = start < end ? text.charAt(start) : '0';
    long value = readDigits(text, sign == '-' || sign == '+' ? start + 1 : start, end);
    if (value < 0) {
      // The least long has no positive counterpart.
      boolean isNear = sign == '-' && readDigits(text, start + 1, end - 1) == Long.MAX_VALUE / 10;
      return isNear && text.charAt(end - 1) == '8' ? Long.MIN_VALUE : fallback;
    }
    return sign == '-' ? -value : value;
  }

  /** Reads a sign, if any, and ASCII digits of any radix, or else returns the fallback. */
  public static long readInRadix(CharSequence text, int start, int end, int radix, long fallback) {
    char sign = start < end ? text.charAt(start) : '-';
    int first = sign == '-' || sign == '+' ? start + 1 : start;
    // Counting downwards reaches the least long. Twelve digits fit in any radix.
    long negated = 0;
    for (int i = first; i < end; i++) {
      int digit = text.charAt(i) <= 'z' ? Character.digit(text.charAt(i), radix) : -1;
      if (digit < 0 || (i - first >= 12 && negated < (Long.MIN_VALUE + digit) / radix)) {
        return fallback;
      }
      negated = negated * radix - digit;
    }
    boolean isNumber = first < end && (negated != Long.MIN_VALUE || sign == '-');
    return !isNumber ? fallback : sign == '-' ? negated : -negated;
  }

  /**
   * Reads up to 64 bits in a radix whose digits have so many bits, or else returns the fallback.
   */
  public static long readUnsigned(CharSequence text, int start, int end, int bits, long fallback) {
    long value = start < end ? 0 : fallback;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) <= 'z' ? Character.digit(text.charAt(i), 1 << bits) : -1;
      if (digit < 0 || value >>> (Long.SIZE - bits) != 0) {
        return fallback;
      }
      value = value << bits | digit;
    }
    return value;
  }

  /** Writes those. {@code Long.toUnsignedString} needs Android's API level 26. */
  public static String spellUnsigned(long value, int bits, String digits, int width) {
    char[] out =
        new char
            [Math.max(width, (Long.SIZE - Long.numberOfLeadingZeros(value | 1) + bits - 1) / bits)];
    long rest = value;
    for (int i = out.length - 1; i >= 0; i--, rest >>>= bits) {
      out[i] = digits.charAt((int) rest & (digits.length() - 1));
    }
    return new String(out);
  }

  /**
   * Tests that a number has {@code least} digits, and no zero in front if it has over {@code
   * width}.
   */
  public static boolean isPadded(CharSequence text, int start, int end, int least, int width) {
    int first = text.charAt(start) < '0' ? start + 1 : start;
    return end - first >= least && (end - first <= width || text.charAt(first) != '0');
  }

  /** Tests whether a decimal would take too long to convert. */
  public static boolean hasTooManyDigits(CharSequence text, int start, int end) {
    int digits = 0;
    for (int i = start; end - start > 10_000 && i < end && digits <= 10_000; i++) {
      digits += text.charAt(i) >= '0' ? 1 : 0;
    }
    return digits > 10_000;
  }

  /** Reads 8-4-4-4-12 hexadecimal digits, or returns null. Unless exact, it never allocates. */
  public static @Nullable UUID readUuid(CharSequence text, int start, int end, boolean isExact) {
    if (end - start != 36
        || text.charAt(start + 8) != '-'
        || text.charAt(start + 13) != '-'
        || text.charAt(start + 18) != '-'
        || text.charAt(start + 23) != '-') {
      return null;
    }
    long a = fourHex(text, start) << 16 | fourHex(text, start + 4);
    long b = fourHex(text, start + 9) << 16 | fourHex(text, start + 14);
    long c = fourHex(text, start + 19) << 16 | fourHex(text, start + 24);
    long d = fourHex(text, start + 28) << 16 | fourHex(text, start + 32);
    return (a | b | c | d) < 0 ? null : isExact ? new UUID(a << 32 | b, c << 32 | d) : ANY_UUID;
  }

  /** Reads four hexadecimal digits, or returns a negative number. */
  private static long fourHex(CharSequence text, int at) {
    char a = text.charAt(at);
    char b = text.charAt(at + 1);
    char c = text.charAt(at + 2);
    char d = text.charAt(at + 3);
    return (a | b | c | d) > 0xff ? -1 : HEX[a] << 12 | HEX[b] << 8 | HEX[c] << 4 | HEX[d];
  }

  /** Returns what each Latin-1 character is worth as a hexadecimal digit, or -1. */
  private static byte[] hexValues() {
    byte[] values = new byte[256];
    for (int c = 0; c < values.length; c++) {
      values[c] = (byte) Character.digit(c, 16);
    }
    return values;
  }

  /** Pads a number with zeros, to so many digits before any point. */
  public static String pad(String plain, int width) {
    int first = plain.charAt(0) == '-' ? 1 : 0;
    int point = plain.indexOf('.');
    StringBuilder out = new StringBuilder().append(plain, 0, first);
    for (int digits = (point < 0 ? plain.length() : point) - first; digits < width; digits++) {
      out.append('0');
    }
    return out.append(plain, first, plain.length()).toString();
  }
}
