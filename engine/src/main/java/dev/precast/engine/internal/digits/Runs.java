package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;

/** Repeats one character, in counts that every regex engine takes. */
final class Runs {
  /** RE2 refuses a larger count in a quantifier. */
  private static final int LARGEST_COUNT = 1000;

  static final Expr ZERO = new Expr.Text("0");
  static final Expr ANY_ZEROS = Expr.zeroOrMore(ZERO);

  private Runs() {}

  /** Spells the zeros that pad a number. */
  static Expr zeros(int count) {
    return count <= "0{n}".length() ? new Expr.Text("0".repeat(count)) : of(ZERO, count, count);
  }

  /** Each run has one reading only, so a backtracking engine does not try them all. */
  static Expr of(Expr character, int min, int max) {
    boolean isEndless = max == Expr.Repeat.UNBOUNDED;
    if ((isEndless ? min : max) <= LARGEST_COUNT) {
      return Expr.repeat(character, min, max);
    }
    Expr rest =
        of(character, Math.max(0, min - LARGEST_COUNT), isEndless ? max : max - LARGEST_COUNT);
    Expr longRun = Expr.concat(Expr.repeat(character, LARGEST_COUNT, LARGEST_COUNT), rest);
    return min >= LARGEST_COUNT
        ? longRun
        : Expr.choice(longRun, Expr.repeat(character, min, LARGEST_COUNT - 1));
  }
}
