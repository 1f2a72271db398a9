package dev.precast.engine.internal.template.form;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;

/** The languages of UUIDs, of floating-point numbers and of the days that exist. */
final class StandardExprs {
  static final Expr DIGIT = any(Spelling.DECIMAL);
  private static final Expr DIGITS = Expr.repeat(DIGIT, 1, Expr.Repeat.UNBOUNDED);
  private static final Expr SIGN = Expr.optional(any("+-"));
  private static final Expr DASH = new Expr.Text("-");
  private static final Expr POINT = new Expr.Text(".");

  static final Expr UUID =
      Expr.concat(hex(8), Expr.repeat(Expr.concat(DASH, hex(4)), 3, 3), DASH, hex(12));

  static final Expr FLOATING =
      Expr.concat(
          SIGN,
          Expr.choice(
              Expr.concat(DIGITS, Expr.optional(Expr.concat(POINT, Expr.zeroOrMore(DIGIT)))),
              Expr.concat(POINT, DIGITS)),
          Expr.optional(Expr.concat(any("eE"), SIGN, DIGITS)));

  static final Expr DATE =
      Expr.choice(
          Expr.concat(
              Expr.repeat(DIGIT, 4, 4),
              DASH,
              Expr.choice(
                  Expr.concat(twoDigits(1, 12, 1), DASH, twoDigits(1, 28, 1)),
                  Expr.concat(
                      Expr.choice(twoDigits(1, 1, 1), twoDigits(3, 12, 1)),
                      DASH,
                      twoDigits(29, 30, 1)),
                  Expr.concat(
                      Expr.choice(twoDigits(1, 7, 2), twoDigits(8, 12, 2)), new Expr.Text("-31")))),
          // A leap year is divisible by 4, or for a century by 400.
          Expr.concat(
              Expr.choice(
                  Expr.concat(Expr.repeat(DIGIT, 2, 2), twoDigits(4, 96, 4)),
                  Expr.concat(twoDigits(0, 96, 4), new Expr.Text("00"))),
              new Expr.Text("-02-29")));

  private StandardExprs() {}

  static Expr any(String members) {
    return Expr.oneOf(CharSet.of(members));
  }

  private static Expr hex(int count) {
    return Expr.repeat(any(Spelling.LOWER_HEX + Spelling.UPPER_HEX), count, count);
  }

  static Expr twoDigits(int first, int last, int step) {
    return new Expr.Numbers(
        Progression.of(first, last, step), Spelling.signCounted(Spelling.DECIMAL, 2));
  }
}
