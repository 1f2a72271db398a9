package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.math.BigInteger;
import java.util.Optional;

/** The exact number of values of a finite expression, and of characters in all of them. */
record Totals(BigInteger values, BigInteger characters) {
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
    Totals total = each(expr instanceof Expr.Concat ? BigInteger.ONE : BigInteger.ZERO, 0);
    if (expr instanceof Expr.Numbers numbers) {
      for (Progression run : numbers.spelling().runsOfEqualLength(numbers.values())) {
        total = total.plus(each(run.count(), numbers.spelling().spell(run.first()).length()));
      }
    } else if (expr instanceof Expr.Concat concat) {
      for (Expr part : concat.parts()) {
        total = total.times(of(part));
      }
    } else {
      for (Expr alternative : ((Expr.Choice) expr).alternatives()) {
        total = total.plus(of(alternative));
      }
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
