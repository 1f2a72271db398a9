package dev.precast.engine.internal.runtime;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tests and reads UUIDs of 8-4-4-4-12 hexadecimal digits. */
public final class Uuids {
  /** What each Latin-1 character is worth as a hexadecimal digit, or -1. */
  private static final byte[] DIGITS = digitValues();

  /** Has no instances. */
  private Uuids() {}

  /**
   * Tests part of a text.
   *
   * @param text the text
   * @param start where that part starts
   * @param end where it ends
   * @return whether it is a UUID
   */
  public static boolean isUuid(CharSequence text, int start, int end) {
    return hasDashes(text, start, end)
        && (four(text, start)
                | four(text, start + 4)
                | four(text, start + 9)
                | four(text, start + 14)
                | four(text, start + 19)
                | four(text, start + 24)
                | four(text, start + 28)
                | four(text, start + 32))
            >= 0;
  }

  /**
   * Reads part of a text.
   *
   * @param text the text
   * @param start where that part starts
   * @param end where it ends
   * @return the UUID, or null if it is none
   */
  public static @Nullable UUID readUuid(CharSequence text, int start, int end) {
    if (!hasDashes(text, start, end)) {
      return null;
    }
    long a = four(text, start);
    long b = four(text, start + 4);
    long c = four(text, start + 9);
    long d = four(text, start + 14);
    long e = four(text, start + 19);
    long f = four(text, start + 24);
    long g = four(text, start + 28);
    long h = four(text, start + 32);
    return (a | b | c | d | e | f | g | h) < 0
        ? null
        : new UUID(a << 48 | b << 32 | c << 16 | d, e << 48 | f << 32 | g << 16 | h);
  }

  /**
   * Tests the length and the dashes.
   *
   * @param text the text
   * @param start where the UUID starts
   * @param end where it ends
   * @return whether they are right
   */
  private static boolean hasDashes(CharSequence text, int start, int end) {
    return end - start == 36
        && text.charAt(start + 8) == '-'
        && text.charAt(start + 13) == '-'
        && text.charAt(start + 18) == '-'
        && text.charAt(start + 23) == '-';
  }

  /**
   * Reads four digits.
   *
   * @param text the text
   * @param at where they start
   * @return their number, or a negative one
   */
  private static int four(CharSequence text, int at) {
    char a = text.charAt(at);
    char b = text.charAt(at + 1);
    char c = text.charAt(at + 2);
    char d = text.charAt(at + 3);
    return (a | b | c | d) > 0xff
        ? -1
        : DIGITS[a] << 12 | DIGITS[b] << 8 | DIGITS[c] << 4 | DIGITS[d];
  }

  /**
   * Builds the table.
   *
   * @return what each character is worth
   */
  private static byte[] digitValues() {
    byte[] values = new byte[256];
    for (int c = 0; c < values.length; c++) {
      values[c] = (byte) Character.digit(c, 16);
    }
    return values;
  }
}
