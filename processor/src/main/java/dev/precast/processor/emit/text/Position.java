package dev.precast.processor.emit.text;

/**
 * A place in the text: an expression of the generated method, plus a constant.
 *
 * @param base empty if the place is a constant
 */
public record Position(String base, int offset) {
  public static final Position ZERO = new Position("", 0);

  public static Position of(String expression) {
    return new Position(expression, 0);
  }

  public Position plus(int more) {
    return new Position(base, offset + more);
  }

  @Override
  public String toString() {
    if (base.isEmpty()) {
      return String.valueOf(offset);
    }
    return offset == 0 ? base : base + (offset > 0 ? " + " : " - ") + Math.abs(offset);
  }
}
