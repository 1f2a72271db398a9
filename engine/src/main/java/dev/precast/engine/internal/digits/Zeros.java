package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;

/** Spells the zeros that pad a number. */
final class Zeros {
  /** RE2 refuses a larger count in a quantifier. */
  private static final int LARGEST_COUNT = 1000;

  private static final Expr ZERO = new Expr.Text("0");

  private Zeros() {}

  static Expr exactly(int count) {
    if (count > LARGEST_COUNT) {
      return Expr.concat(exactly(LARGEST_COUNT), exactly(count - LARGEST_COUNT));
    }
    return count <= "0{n}".length()
        ? new Expr.Text("0".repeat(count))
        : Expr.repeat(ZERO, count, count);
  }

  /** Each run has one reading only, so a backtracking engine does not try them all. */
  static Expr upTo(int count) {
    if (count > LARGEST_COUNT) {
      Expr longRun = Expr.concat(exactly(LARGEST_COUNT), upTo(count - LARGEST_COUNT));
      return Expr.choice(longRun, upTo(LARGEST_COUNT - 1));
    }
    return Expr.repeat(ZERO, 0, count);
  }
}
