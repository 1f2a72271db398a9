package dev.precast.engine.internal.expr;

import java.util.List;

/** The fewest and the most code points that an expression can match. The bounds may be loose. */
public record Lengths(long min, long max) {
  private static final long ENDLESS = Integer.MAX_VALUE;

  private static final Measure MEASURE = new Measure();

  public static Lengths of(Expr expr) {
    return expr.accept(MEASURE);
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

  private static final class Measure implements Expr.Visitor<Lengths> {
    @Override
    public Lengths text(Expr.Text text) {
      return exactly(text.value().codePointCount(0, text.value().length()));
    }

    @Override
    public Lengths chars(Expr.Chars chars) {
      return exactly(1);
    }

    @Override
    public Lengths numbers(Expr.Numbers numbers) {
      return new Lengths(1, ENDLESS);
    }

    @Override
    public Lengths letters(Expr.Letters letters) {
      return exactly(1);
    }

    @Override
    public Lengths concat(Expr.Concat concat) {
      return sum(concat.parts());
    }

    @Override
    public Lengths choice(Expr.Choice choice) {
      return span(choice.alternatives());
    }

    @Override
    public Lengths repeat(Expr.Repeat repeat) {
      Lengths body = of(repeat.body());
      return capped(body.min * repeat.min(), body.max * repeat.max());
    }

    @Override
    public Lengths guard(Expr.Guard guard) {
      return exactly(0);
    }

    @Override
    public Lengths complement(Expr.Complement complement) {
      return new Lengths(0, ENDLESS);
    }
  }
}
