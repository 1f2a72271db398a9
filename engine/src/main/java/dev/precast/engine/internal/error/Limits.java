package dev.precast.engine.internal.error;

/** The sizes past which a pattern is refused, so that no input can exhaust memory or the stack. */
public final class Limits {
  public static final int VALUES = 1_000_000;
  public static final int CHARACTERS = 64_000_000;
  public static final int PATTERN_LENGTH = 65_536;
  public static final int REGEX_LENGTH = 4_000_000;
  public static final int NESTING = 256;

  private Limits() {}

  public static void checkLength(String pattern) {
    if (pattern.length() > PATTERN_LENGTH) {
      throw Problem.PATTERN_TOO_LONG.at(pattern, PATTERN_LENGTH, pattern.length(), PATTERN_LENGTH);
    }
  }

  /** Refuses the group that opens at {@code offset} if its {@code level}, from 1, is too deep. */
  public static void checkNesting(String pattern, int offset, int level) {
    if (level > NESTING) {
      throw Problem.NESTED_TOO_DEEP.at(pattern, offset, level, NESTING);
    }
  }

  public static void checkWidth(String pattern, int offset, long width) {
    if (width < 0 || width > PATTERN_LENGTH) {
      throw Problem.BAD_WIDTH.at(pattern, offset, width, PATTERN_LENGTH);
    }
  }
}
