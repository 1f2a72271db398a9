package dev.precast.engine.internal.expr;

import java.util.List;

/** The fewest and the most code points that an expression can match. The bounds may be loose. */
public record Lengths(long min, long max) {
  private static final long ENDLESS = Integer.MAX_VALUE;

  public static Lengths of(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return exactly(text.value().codePointCount(0, text.value().length()));
    }
    if (expr instanceof Expr.Chars || expr instanceof Expr.Letters) {
      return exactly(1);
    }
    if (expr instanceof Expr.Numbers) {
      return new Lengths(1, ENDLESS);
    }
    if (expr instanceof Expr.Repeat repeat) {
      Lengths body = of(repeat.body());
      return capped(body.min * repeat.min(), body.max * repeat.max());
    }
    if (expr instanceof Expr.Concat || expr instanceof Expr.Choice) {
      return expr instanceof Expr.Concat ? sum(expr.parts()) : span(expr.alternatives());
    }
    return expr instanceof Expr.Guard ? exactly(0) : new Lengths(0, ENDLESS);
  }

  public boolean isFixed() {
    return min == max && max < ENDLESS;
  }

  private static Lengths sum(List<Expr> parts) {
    long min = 0;
    long max = 0;
    for (Expr part : parts) {
      Lengths lengths = of(part);
      min += lengths.min;
      max += lengths.max;
    }
    return capped(min, max);
  }

  private static Lengths span(List<Expr> alternatives) {
    long min = ENDLESS;
    long max = 0;
    for (Expr alternative : alternatives) {
      Lengths lengths = of(alternative);
      min = Math.min(min, lengths.min);
      max = Math.max(max, lengths.max);
    }
    return new Lengths(min, max);
  }

  private static Lengths exactly(long length) {
    return new Lengths(length, length);
  }

  private static Lengths capped(long min, long max) {
    return new Lengths(Math.min(min, ENDLESS), Math.min(max, ENDLESS));
  }
}
