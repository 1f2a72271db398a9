package dev.precast.engine.internal.error;

/** Checks a pattern against the limits that every syntax has. */
public final class Checks {
  private Checks() {}

  public static void length(String pattern) {
    if (pattern.length() > Limits.PATTERN_LENGTH) {
      throw PatternError.PATTERN_TOO_LONG.at(
          pattern, Limits.PATTERN_LENGTH, pattern.length(), Limits.PATTERN_LENGTH);
    }
  }

  /** Refuses the group that opens at {@code offset} if its {@code level}, from 1, is too deep. */
  public static void nesting(String pattern, int offset, int level) {
    if (level > Limits.NESTING) {
      throw PatternError.NESTED_TOO_DEEP.at(pattern, offset, level, Limits.NESTING);
    }
  }

  public static void radix(String pattern, int offset, long radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw PatternError.BAD_RADIX.at(pattern, offset, radix);
    }
  }

  public static void width(String pattern, int offset, long width) {
    if (width < 0 || width > Limits.PATTERN_LENGTH) {
      throw PatternError.BAD_WIDTH.at(pattern, offset, width, Limits.PATTERN_LENGTH);
    }
  }
}
