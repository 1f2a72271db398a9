package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;

/** Spells the zeros that pad a number. */
final class Zeros {
  private static final Expr ZERO = new Expr.Text("0");

  static final Expr ANY = Expr.zeroOrMore(ZERO);

  private Zeros() {}

  static Expr exactly(int count) {
    return count <= "0{n}".length()
        ? new Expr.Text("0".repeat(count))
        : Runs.of(ZERO, count, count);
  }

  static Expr upTo(int count) {
    return Runs.of(ZERO, 0, count);
  }
}
