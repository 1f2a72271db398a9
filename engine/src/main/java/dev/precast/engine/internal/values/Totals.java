package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.math.BigInteger;
import java.util.Optional;

/** The exact number of values of a finite expression, and of characters in all of them. */
record Totals(BigInteger values, BigInteger characters) {
  private static final Totals NONE = new Totals(BigInteger.ZERO, BigInteger.ZERO);

  static Totals of(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return each(BigInteger.ONE, text.value().length());
    }
    if (expr instanceof Expr.Letters letters) {
      Progression all = letters.values();
      Optional<Progression> pairs = all.within(Character.MAX_VALUE + 1, Character.MAX_CODE_POINT);
      BigInteger secondHalves = pairs.map(Progression::count).orElse(BigInteger.ZERO);
      return new Totals(all.count(), all.count().add(secondHalves));
    }
    if (expr instanceof Expr.Numbers numbers) {
      Totals sum = NONE;
      for (Progression run : numbers.spelling().runsOfEqualLength(numbers.values())) {
        sum = sum.plus(each(run.count(), numbers.spelling().spell(run.first()).length()));
      }
      return sum;
    }
    boolean product = expr instanceof Expr.Concat;
    Totals total = product ? each(BigInteger.ONE, 0) : NONE;
    for (Expr child : product ? expr.parts() : expr.alternatives()) {
      total = product ? total.times(of(child)) : total.plus(of(child));
    }
    return total;
  }

  private static Totals each(BigInteger values, int length) {
    return new Totals(values, values.multiply(BigInteger.valueOf(length)));
  }

  private Totals plus(Totals other) {
    return new Totals(values.add(other.values), characters.add(other.characters));
  }

  private Totals times(Totals other) {
    return new Totals(
        values.multiply(other.values),
        characters.multiply(other.values).add(other.characters.multiply(values)));
  }
}
