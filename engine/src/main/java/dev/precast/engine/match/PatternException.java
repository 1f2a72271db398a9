package dev.precast.engine.match;

import static java.util.Objects.requireNonNull;

/**
 * Thrown for a malformed pattern, or one that passes a limit. The message names the cause, shows
 * the spot and suggests a fix.
 *
 * <pre>{@code
 * try {
 *   Braces.parseStrict(input);
 * } catch (PatternException e) {
 *   editor.underline(e.offset(), e.getMessage());
 * }
 * }</pre>
 */
public final class PatternException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The refused pattern. */
  private final String pattern;

  /** Where the problem starts. */
  private final int offset;

  /**
   * Creates an exception for the problem that starts at {@code offset} in {@code pattern}.
   *
   * @param message the whole text to show
   * @param pattern the refused pattern
   * @param offset an index into the pattern
   */
  public PatternException(String message, String pattern, int offset) {
    super(requireNonNull(message));
    this.pattern = requireNonNull(pattern);
    this.offset = offset;
  }

  /** Returns the refused pattern. */
  public String pattern() {
    return pattern;
  }

  /** Returns the index in {@link #pattern} where the problem starts; 0 if it concerns all of it. */
  public int offset() {
    return offset;
  }
}
