package dev.precast.engine.internal.error;

/** The sizes past which a pattern is refused, so that no input can exhaust memory or the stack. */
public final class Limits {
  public static final int VALUES = 1_000_000;
  public static final int CHARACTERS = 64_000_000;
  public static final int PATTERN_LENGTH = 65_536;
  public static final int REGEX_LENGTH = 4_000_000;
  public static final int NESTING = 256;

  private Limits() {}
}
