package dev.precast.engine.internal.digits;

import static dev.precast.engine.internal.digits.FractionBound.END;
import static dev.precast.engine.internal.digits.FractionBound.START;
import static dev.precast.engine.internal.digits.Runs.ZERO;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Magnitudes;

/**
 * Spells the runs of digits of a given length whose value, read after a point, lies between two
 * cuts. The cuts may be of any size.
 *
 * <p>The runs from 0.25 to 0.7 are those with the lower cut's head, {@code 2[5-9]...}, those with a
 * head in between, {@code [3-6]...}, and those with the upper cut's head, {@code 70*}. A long cut
 * is split in the middle, so the tree is only as deep as the logarithm of its length.
 *
 * @param maxLength no less than the digits of either cut, or {@link Expr.Repeat#UNBOUNDED}
 */
record Fractions(int minLength, int maxLength) {
  /** Heads of this many digits fit a {@code long}, which {@link Digits} needs. */
  private static final int LONGEST_HEAD = 18;

  static final Expr ANY_DIGIT = Expr.oneOf(CharSet.range('0', '9'));
  static final Expr NON_ZERO_DIGIT = Expr.oneOf(CharSet.range('1', '9'));

  Expr between(FractionBound from, FractionBound to) {
    FractionBound low = from.simplified(maxLength);
    FractionBound high = to.simplified(maxLength);
    if (low.equals(high)) {
      return Expr.Choice.NOTHING;
    }
    int digits = Math.max(low.digits().length(), high.digits().length());
    if (digits > LONGEST_HEAD) {
      return split(low, high, digits / 2);
    }
    if (digits > 0) {
      return split(low, high, Math.max(1, Math.min(digits, minLength)));
    }
    if (low.equals(START)) {
      return Runs.of(high.equals(END) ? ANY_DIGIT : ZERO, minLength, maxLength);
    }
    return notAllZeros();
  }

  private Expr notAllZeros() {
    if (maxLength != Expr.Repeat.UNBOUNDED) {
      return between(FractionBound.afterAllWith("0".repeat(maxLength)), END);
    }
    // The first other digit either comes early, or completes the least length by itself.
    int zeros = Math.max(0, minLength - 1);
    return Expr.choice(
        between(FractionBound.afterAllWith("0".repeat(zeros)), END),
        Expr.concat(Runs.of(ZERO, zeros, maxLength), NON_ZERO_DIGIT, Expr.zeroOrMore(ANY_DIGIT)));
  }

  private Expr split(FractionBound low, FractionBound high, int headLength) {
    String lowHead = low.head(headLength);
    String highHead = high.head(headLength);
    FractionBound lowTail = low.tail(headLength);
    FractionBound highTail = high.tail(headLength);
    if (lowHead.equals(highHead)) {
      return withHead(lowHead, lowTail, highTail);
    }
    // A head that allows every tail joins the heads in between.
    boolean lowJoins = lowTail.equals(START);
    boolean highJoins = highTail.equals(END);
    return Expr.choice(
        highJoins ? Expr.Choice.NOTHING : withHead(highHead, START, highTail),
        withAnyTail(
            lowJoins ? low : FractionBound.afterAllWith(lowHead),
            highJoins ? high : FractionBound.before(highHead),
            headLength),
        lowJoins ? Expr.Choice.NOTHING : withHead(lowHead, lowTail, END));
  }

  private Expr withHead(String head, FractionBound low, FractionBound high) {
    Expr whole = Expr.concat(new Expr.Text(head), after(head.length()).between(low, high));
    String significant = Magnitudes.withoutTrailingZeros(head);
    int shortest = Math.max(minLength, significant.length());
    if (!includesZero(low, high) || shortest >= head.length()) {
      return whole;
    }
    // A run may stop among the head's trailing zeros.
    Expr zeros =
        Runs.of(ZERO, shortest - significant.length(), head.length() - 1 - significant.length());
    return Expr.choice(whole, Expr.concat(new Expr.Text(significant), zeros));
  }

  /** Neither cut is longer than a head, and neither lies just after a fraction. */
  private Expr withAnyTail(FractionBound low, FractionBound high, int headLength) {
    if (low.equals(high) || headLength > Math.min(LONGEST_HEAD, Math.max(1, minLength))) {
      return between(low, high);
    }
    long first = Long.parseLong(low.head(headLength));
    long last = Long.parseLong(high.head(headLength)) - (high.equals(END) ? 0 : 1);
    Expr heads = Wholes.padded(first, last, headLength);
    Expr runs = Expr.concat(heads, after(headLength).between(START, END));
    return minLength == 0 && first == 0 ? Expr.optional(runs) : runs;
  }

  static boolean includesZero(FractionBound low, FractionBound high) {
    return low.equals(START) && !high.equals(START);
  }

  private Fractions after(int headLength) {
    return new Fractions(
        Math.max(0, minLength - headLength),
        maxLength == Expr.Repeat.UNBOUNDED ? maxLength : maxLength - headLength);
  }
}
