package dev.precast.engine.internal.expr;

/**
 * A test of the start of the file name that lies ahead.
 *
 * <p>Each test is a mask of nine bits, one for each way the text can go on: after no dot, one dot
 * or two dots, it can end, have a separator, or have something else. Tests combine by {@code &},
 * and reading a dot shifts the mask, so an automaton can carry them in its states.
 *
 * <p>{@link #NOT_DOTS} is {@code 100_100_111}, read from the right: with no dot, anything may come.
 * One dot shifts it to {@code 111_100_100}, where the name may not end. A letter then meets the
 * test, and the mask is {@link #FREE}; a separator fails it, and the mask is 0.
 */
public enum Lookahead {
  /** The text ends here. */
  END(0b000_000_001),
  /** The text goes on. */
  NOT_END(0b111_111_110),
  /** No dot follows. */
  NOT_HIDDEN(0b000_000_111),
  /** The name is neither {@code .} nor {@code ..}. */
  NOT_DOTS(0b100_100_111),
  /** The name is not empty. */
  NOT_EMPTY(0b111_111_100),
  /** No separator follows. */
  NOT_SEPARATOR(0b111_111_101),
  /** The name is not {@code .}. */
  NOT_ONE_DOT(0b111_100_111),
  /** No {@code ./} follows. */
  NOT_DOT_SEPARATOR(0b111_101_111);

  public static final int BITS = 9;

  /** The mask that demands nothing. */
  public static final int FREE = (1 << BITS) - 1;

  private final int mask;

  Lookahead(int mask) {
    this.mask = mask;
  }

  public int mask() {
    return mask;
  }

  public static boolean allowsEnd(int mask) {
    return (mask & 0b001) != 0;
  }

  /** Returns what {@code mask} still demands after {@code codePoint}, or 0 if it forbids it. */
  public static int after(int mask, int codePoint, CharSet separators) {
    if (mask == FREE) {
      return FREE;
    }
    if (codePoint == '.') {
      return (mask >>> 3) | ((mask & 0b100_000_000) != 0 ? 0b111_000_000 : 0);
    }
    return (mask & (separators.contains(codePoint) ? 0b010 : 0b100)) != 0 ? FREE : 0;
  }
}
