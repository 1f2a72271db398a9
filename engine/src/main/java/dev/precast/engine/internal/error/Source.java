package dev.precast.engine.internal.error;

/** Where the user wrote something: a pattern as it was given, and an index into it. */
public record Source(String pattern, int offset) {
  /** Returns the pattern with a text in place of so many characters from here. */
  public String replacing(int length, String text) {
    return pattern.substring(0, offset) + text + pattern.substring(offset + length);
  }

  /** Returns the whole of a pattern. */
  public static Source of(String pattern) {
    return new Source(pattern, 0);
  }
}
