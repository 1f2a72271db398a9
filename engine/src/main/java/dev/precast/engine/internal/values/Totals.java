package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.ListVisitor;
import dev.precast.engine.internal.number.Progression;
import java.math.BigInteger;
import java.util.Optional;

/** The exact number of values of a finite expression, and of characters in all of them. */
record Totals(BigInteger values, BigInteger characters) {
  private static final Totals NONE = new Totals(BigInteger.ZERO, BigInteger.ZERO);

  private static final Adder ADDER = new Adder();

  static Totals of(Expr expr) {
    return expr.accept(ADDER);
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

  private static final class Adder implements ListVisitor<Totals> {
    @Override
    public Totals text(Expr.Text text) {
      return each(BigInteger.ONE, text.value().length());
    }

    @Override
    public Totals letters(Expr.Letters letters) {
      Progression all = letters.values();
      Optional<Progression> pairs = all.within(Character.MAX_VALUE + 1, Character.MAX_CODE_POINT);
      BigInteger secondHalves = pairs.map(Progression::count).orElse(BigInteger.ZERO);
      return new Totals(all.count(), all.count().add(secondHalves));
    }

    @Override
    public Totals numbers(Expr.Numbers numbers) {
      Totals sum = NONE;
      for (Progression run : numbers.spelling().runsOfEqualLength(numbers.values())) {
        sum = sum.plus(each(run.count(), numbers.spelling().spell(run.first()).length()));
      }
      return sum;
    }

    @Override
    public Totals concat(Expr.Concat concat) {
      Totals product = each(BigInteger.ONE, 0);
      for (Expr part : concat.parts()) {
        product = product.times(of(part));
      }
      return product;
    }

    @Override
    public Totals choice(Expr.Choice choice) {
      Totals sum = NONE;
      for (Expr alternative : choice.alternatives()) {
        sum = sum.plus(of(alternative));
      }
      return sum;
    }
  }
}
