package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;

/**
 * The numbers of a range that one alternative of its regex covers: a sign, the head, some digits
 * that may be anything, and the tail that a step demands.
 *
 * @param low the smallest magnitude in the block, unsigned and before the step is applied
 * @param high the largest such magnitude
 */
public record DigitBlock(
    Sign sign, long low, long high, Expr head, Expr anyDigit, int minFree, int maxFree, Expr tail) {

  /** Which side of zero a block covers. */
  public enum Sign {
    PLUS,
    MINUS,
    EITHER
  }

  public Expr expr() {
    Expr minus = sign == Sign.PLUS ? Expr.Text.EMPTY : new Expr.Text("-");
    return Expr.concat(
        sign == Sign.EITHER ? Expr.optional(minus) : minus,
        head,
        Expr.repeat(anyDigit, minFree, maxFree),
        tail);
  }

  /** Returns the block without its sign. */
  Expr digits() {
    return Expr.concat(head, Expr.repeat(anyDigit, minFree, maxFree), tail);
  }

  /** Whether {@code longer} is this block with one more free digit. */
  boolean isContinuedBy(DigitBlock longer) {
    return longer.minFree == maxFree + 1 && hasEndsOf(longer);
  }

  DigitBlock through(DigitBlock longer) {
    return new DigitBlock(sign, low, longer.high, head, anyDigit, minFree, longer.maxFree, tail);
  }

  /** Whether the blocks have the same digits, whatever their signs. */
  boolean mirrors(DigitBlock other) {
    return low == other.low && high == other.high && minFree == other.minFree && hasEndsOf(other);
  }

  DigitBlock withEitherSign() {
    return new DigitBlock(Sign.EITHER, low, high, head, anyDigit, minFree, maxFree, tail);
  }

  private boolean hasEndsOf(DigitBlock other) {
    return head.equals(other.head) && tail.equals(other.tail);
  }
}
