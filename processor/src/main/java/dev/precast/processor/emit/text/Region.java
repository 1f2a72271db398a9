package dev.precast.processor.emit.text;

/** The part of {@code text} between two places. It prints as the three arguments of a call. */
public record Region(Position from, Position to) {
  /** That of a method with the parameters {@code start} and {@code end}. */
  public static final Region PARAMETERS = new Region(Position.of("start"), Position.of("end"));

  public static final Region WHOLE_TEXT = new Region(Position.ZERO, Position.of("text.length()"));

  /** Returns an expression for its number of chars. */
  public String length() {
    Position shifted = to.plus(-from.offset());
    return from.base().isEmpty()
        ? shifted.toString()
        : new Position(to.base() + " - " + from.base(), shifted.offset()).toString();
  }

  /** Whether its length is a constant of the code. */
  public boolean isCutToLength() {
    return from.base().equals(to.base());
  }

  /** Returns the condition that it has at least {@code length} chars. */
  public Condition hasRoomFor(int length) {
    return length == 1
        ? Condition.equal(from.base().isEmpty() ? to : from, from.base().isEmpty() ? from : to)
            .negated()
        : Condition.atLeast(to, from.plus(length));
  }

  @Override
  public String toString() {
    return "text, " + from + ", " + to;
  }
}
