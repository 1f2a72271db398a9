package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;

/** Builds the tree of a number range, whose width does not count the sign. */
public final class Ranges {
  private Ranges() {}

  /**
   * Returns the numbers from {@code from} to {@code to}, with the step counted from the former.
   * Letters match in either case.
   */
  public static Expr.Numbers of(
      long from, long to, long step, int width, boolean optionalZeros, int radix) {
    Progression values = Progression.of(from, to, step);
    if (width != 0) {
      Checks.width(values.toString(), 0, width);
    }
    if (radix != 10) {
      Checks.radix(values.toString(), 0, radix);
    }
    Spelling spelling = new Spelling(Spelling.digitsInRadix(radix), width, width, optionalZeros);
    return new Expr.Numbers(values, spelling.inEitherCase());
  }
}
