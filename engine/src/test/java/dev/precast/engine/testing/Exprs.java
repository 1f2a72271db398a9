package dev.precast.engine.testing;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.stream.Stream;

/** Short ways to write a tree, so that the test of a stage depends on no parser. */
public final class Exprs {
  private Exprs() {}

  public static Expr text(String value) {
    return new Expr.Text(value);
  }

  public static Expr anyOf(String... values) {
    return Expr.choice(Stream.of(values).map(Exprs::text).toList());
  }

  public static Expr chars(String members) {
    return Expr.oneOf(CharSet.of(members));
  }

  public static Expr.Numbers numbers(long from, long to, long step, int width) {
    return new Expr.Numbers(
        Progression.of(from, to, step), Spelling.signCounted(Spelling.DECIMAL, width));
  }

  public static Expr letters(char from, char to) {
    return new Expr.Letters(Progression.of(from, to, 1));
  }

  public static Expr guard(Lookahead test) {
    return new Expr.Guard(test, CharSet.of('/'));
  }

  /** Returns the runs of a and b that {@code body} does not match. */
  public static Expr.Complement not(Expr body) {
    return new Expr.Complement(
        body, CharSet.of("ab"), Expr.Complement.VARYING_TAIL, Source.of("!(...)"));
  }
}
