package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Magnitudes;
import dev.precast.engine.internal.number.Magnitudes.Edge;
import java.math.BigInteger;
import java.util.Objects;

/**
 * Spells a range of decimals. Only the whole numbers at its two edges restrict their places; those
 * in between are an ordinary range, with any places. No text has two readings.
 */
public final class DecimalDigits {
  private static final Expr MINUS = new Expr.Text("-");
  private static final Expr POINT = new Expr.Text(".");

  private final int minScale;
  private final int maxScale;

  private final int width;
  private final Expr zeros;

  private DecimalDigits(Decimals decimals, int width, boolean leadingZeros) {
    this.width = width;
    this.zeros = leadingZeros ? Runs.ANY_ZEROS : Expr.Text.EMPTY;
    this.minScale = decimals.minScale();
    this.maxScale =
        decimals.maxScale() == Decimals.ANY_SCALE ? Expr.Repeat.UNBOUNDED : decimals.maxScale();
  }

  public static Expr of(Decimals decimals) {
    return of(decimals, 0, /* leadingZeros= */ false, /* plusSign= */ false);
  }

  /** Pads the digits before the point to a width, and allows further zeros or a plus if asked. */
  public static Expr of(Decimals decimals, int width, boolean leadingZeros, boolean plusSign) {
    DecimalDigits digits = new DecimalDigits(decimals, width, leadingZeros);
    Magnitudes positive = decimals.positive().orElse(null);
    Magnitudes negative = decimals.negative().orElse(null);
    if (positive != null
        && negative != null
        && !plusSign
        && Objects.equals(positive.high(), negative.high())) {
      // The sides mirror each other, except that zero may lack its minus sign.
      Expr sign = Expr.optional(Expr.oneOf(CharSet.of(decimals.signs())));
      Expr zero =
          decimals.lenientSign()
              ? Expr.Choice.NOTHING
              : digits.spell(new Magnitudes(Edge.ZERO, Edge.ZERO));
      return Expr.choice(Expr.concat(sign, digits.spell(negative)), zero);
    }
    Expr plus =
        plusSign || decimals.lenientSign() ? Expr.optional(new Expr.Text("+")) : Expr.Text.EMPTY;
    return Expr.choice(
        positive == null ? Expr.Choice.NOTHING : Expr.concat(plus, digits.spell(positive)),
        negative == null ? Expr.Choice.NOTHING : Expr.concat(MINUS, digits.spell(negative)));
  }

  private Expr spell(Magnitudes magnitudes) {
    return Expr.concat(zeros, padded(magnitudes));
  }

  private Expr padded(Magnitudes magnitudes) {
    Edge low = magnitudes.low();
    Edge high = magnitudes.high();
    FractionBound from =
        cutAt(low, low.exclusive() ? FractionBound.Place.AFTER : FractionBound.Place.BEFORE);
    boolean lowJoins = from.equals(FractionBound.START);
    BigInteger first = new BigInteger(low.whole()).add(lowJoins ? BigInteger.ZERO : BigInteger.ONE);
    Expr anyPlaces = places(FractionBound.START, FractionBound.END);
    if (high == null) {
      return Expr.choice(
          Expr.concat(Wholes.padded(first, null, width), anyPlaces),
          lowJoins ? Expr.Choice.NOTHING : withWhole(low, from, FractionBound.END));
    }
    FractionBound to =
        cutAt(high, high.exclusive() ? FractionBound.Place.BEFORE : FractionBound.Place.AFTER);
    if (low.whole().equals(high.whole())) {
      return withWhole(low, from, to);
    }
    boolean highJoins = to.equals(FractionBound.END);
    BigInteger last =
        new BigInteger(high.whole()).subtract(highJoins ? BigInteger.ZERO : BigInteger.ONE);
    return Expr.choice(
        highJoins ? Expr.Choice.NOTHING : withWhole(high, FractionBound.START, to),
        Expr.concat(Wholes.padded(first, last, width), anyPlaces),
        lowJoins ? Expr.Choice.NOTHING : withWhole(low, from, FractionBound.END));
  }

  private FractionBound cutAt(Edge edge, FractionBound.Place side) {
    return new FractionBound(edge.places(), side).simplified(maxScale);
  }

  private Expr withWhole(Edge edge, FractionBound from, FractionBound to) {
    return Expr.concat(
        Runs.zeros(Math.max(0, width - edge.whole().length())),
        new Expr.Text(edge.whole()),
        places(from, to));
  }

  private Expr places(FractionBound from, FractionBound to) {
    Expr written =
        maxScale == 0
            ? Expr.Choice.NOTHING
            : Expr.concat(POINT, new Fractions(Math.max(1, minScale), maxScale).between(from, to));
    return minScale == 0 && Fractions.includesZero(from, to) ? Expr.optional(written) : written;
  }
}
