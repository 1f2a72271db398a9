package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells whole numbers of any size from 0 up, longer ones first. */
final class Wholes {
  private Wholes() {}

  /** Returns {@code first} and all the numbers above it. */
  private static Expr from(BigInteger first) {
    int length = first.toString().length();
    if (first.equals(smallestOf(length))) {
      return ofLengths(length, Expr.Repeat.UNBOUNDED);
    }
    if (first.signum() == 0) {
      return Expr.choice(from(BigInteger.ONE), Runs.ZERO);
    }
    return Expr.choice(
        ofLengths(length + 1, Expr.Repeat.UNBOUNDED), between(first, largestOf(length)));
  }

  /** Includes both ends, and returns nothing if they are in the wrong order. */
  private static Expr between(BigInteger first, BigInteger last) {
    if (first.compareTo(last) > 0) {
      return Expr.Choice.NOTHING;
    }
    if (last.bitLength() < Long.SIZE) {
      return padded(first.longValueExact(), last.longValueExact(), 0);
    }
    String low = first.toString();
    String high = last.toString();
    if (low.length() == high.length()) {
      // Numbers of one length are in the same order as the fractions with their digits.
      return new Fractions(low.length(), low.length())
          .between(FractionBound.before(low), FractionBound.after(high));
    }
    return Expr.choice(
        between(smallestOf(high.length()), last),
        ofLengths(low.length() + 1, high.length() - 1),
        between(first, largestOf(low.length())));
  }

  /** Pads the numbers from {@code first} to {@code last}, which is null for an open end. */
  static Expr padded(BigInteger first, @Nullable BigInteger last, int width) {
    BigInteger full = width <= 1 ? first : first.max(smallestOf(width));
    List<Expr> all = new ArrayList<>(List.of(last == null ? from(full) : between(full, last)));
    for (int length = width - 1; length >= first.toString().length(); length--) {
      BigInteger low = length == 1 ? first : first.max(smallestOf(length));
      BigInteger high = last == null ? largestOf(length) : last.min(largestOf(length));
      all.add(Expr.concat(Runs.zeros(width - length), between(low, high)));
    }
    return Expr.choice(all);
  }

  static Expr padded(long first, long last, int width) {
    Spelling spelling = new Spelling(Spelling.DECIMAL, width, width, /* optionalZeros= */ false);
    return Digits.of(new Expr.Numbers(Progression.of(first, last, 1), spelling));
  }

  private static Expr ofLengths(int min, int max) {
    if (min > max) {
      return Expr.Choice.NOTHING;
    }
    Expr rest = Runs.of(Fractions.ANY_DIGIT, min - 1, max == Expr.Repeat.UNBOUNDED ? max : max - 1);
    return Expr.concat(Fractions.NON_ZERO_DIGIT, rest);
  }

  private static BigInteger smallestOf(int length) {
    return BigInteger.TEN.pow(length - 1);
  }

  private static BigInteger largestOf(int length) {
    return BigInteger.TEN.pow(length).subtract(BigInteger.ONE);
  }
}
