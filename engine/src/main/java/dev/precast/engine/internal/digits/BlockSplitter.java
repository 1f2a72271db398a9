package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts the numbers on one side of zero into blocks of the form "fixed digits, one digit from a
 * range, any digits". Magnitudes are unsigned, to reach {@link Long#MIN_VALUE}.
 *
 * <p>From the low end it always takes the largest block that fits. So 17 to 342 becomes {@code
 * 1[7-9]}, {@code [2-9][0-9]}, {@code [12][0-9][0-9]}, {@code 3[0-3][0-9]} and {@code 34[0-2]}.
 */
final class BlockSplitter {

  private final Spelling spelling;
  private final Remainders remainders;
  private final boolean negative;
  private final long low;
  private final long high;
  private final long step;
  private final List<DigitBlock> blocks = new ArrayList<>();

  BlockSplitter(Progression half, Spelling spelling, Remainders remainders) {
    this.spelling = spelling;
    this.remainders = remainders;
    this.negative = half.min() < 0;
    this.low = negative ? -half.max() : half.min();
    this.high = negative ? -half.min() : half.max();
    this.step = half.step();
  }

  /** Returns the blocks in ascending order. With {@code zeroAlone}, 0 shares no block. */
  List<DigitBlock> split(boolean zeroAlone) {
    if (low == high) {
      addSingle(low);
      return blocks;
    }
    // Widening by less than a step adds no member, and makes for rounder blocks.
    long start = widenedLow();
    long end = widenedHigh();
    if (start == 0 && zeroAlone) {
      addSingle(start++);
    }
    long last = addLargestBlock(start, end);
    while (last != end) {
      last = addLargestBlock(last + 1, end);
    }
    return blocks;
  }

  private long widenedLow() {
    long widened = low;
    for (int free = 1; free < remainders.maxDigits(); free++) {
      long slack = low % remainders.power(free);
      if (slack >= step || slack == low) {
        break;
      }
      widened = low - slack;
    }
    return widened;
  }

  private long widenedHigh() {
    long widened = high;
    for (int free = 1; free < remainders.maxDigits() && high > 0; free++) {
      long slack = remainders.power(free) - 1 - high % remainders.power(free);
      if (slack >= step || high < remainders.power(free - 1) || high + slack < 0) {
        break;
      }
      widened = high + slack;
    }
    return widened;
  }

  /** Adds the largest block that begins at {@code start}, and returns its last magnitude. */
  private long addLargestBlock(long start, long end) {
    int radix = spelling.radix();
    int free = 0;
    long lead = start;
    long prefix = withoutLastDigit(lead);
    while (free + 1 < remainders.maxDigits()
        && prefix * radix == lead
        && remainders.power(free + 1) - 1 <= end - start
        && (start != 0 || free + 1 < fixedWidth())) {
      lead = prefix;
      prefix = withoutLastDigit(lead);
      free++;
    }
    long unit = remainders.power(free);
    int firstDigit = (int) (lead - prefix * radix);
    long moreUnits = (end - start - (unit - 1)) / unit;
    int lastDigit = firstDigit + (int) Math.min(moreUnits, radix - 1 - firstDigit);
    long last = start + (lastDigit - firstDigit + 1) * unit - 1;
    if (start == 0 && lastDigit == 0 && free > 0) {
      // The leading digit can only be zero, so it joins the padding.
      addBlock(start, last, 0, 0, radix - 1, free - 1);
    } else {
      addBlock(start, last, prefix, firstDigit, lastDigit, free);
    }
    return last;
  }

  /** A constant divisor is several times as fast as a variable. */
  private long withoutLastDigit(long magnitude) {
    return spelling.radix() == 10
        ? (magnitude >>> 1) / 5
        : Long.divideUnsigned(magnitude, spelling.radix());
  }

  private void addBlock(long start, long last, long prefix, int from, int to, int free) {
    long toFirstMember = step == 1 ? 0 : Math.floorMod(low - start, step);
    if (toFirstMember > last - start) {
      return;
    }
    String digits = prefix == 0 ? "" : spelling.digitsOf(prefix);
    Expr fixed = Expr.concat(padding(digits.length() + 1 + free), remainders.exactly(digits));
    int bound = remainders.boundDigits();
    if (free < bound) {
      add(start, last, fixed, 0, remainders.ledBy(from, to, free, toFirstMember));
      return;
    }
    Expr tail = remainders.suffixes(bound, toFirstMember);
    if (to - from + 1 == spelling.radix()) {
      add(start, last, fixed, free + 1 - bound, tail);
    } else {
      add(start, last, Expr.concat(fixed, remainders.digitsFrom(from, to)), free - bound, tail);
    }
  }

  private void addSingle(long magnitude) {
    String digits = spelling.digitsOf(magnitude);
    Expr head = Expr.concat(padding(digits.length()), remainders.exactly(digits));
    add(magnitude, magnitude, head, 0, Expr.Text.EMPTY);
  }

  private void add(long start, long last, Expr head, int free, Expr tail) {
    DigitBlock.Sign sign = negative ? DigitBlock.Sign.MINUS : DigitBlock.Sign.PLUS;
    DigitBlock block =
        new DigitBlock(sign, start, last, head, remainders.anyDigit(), free, free, tail);
    int previous = blocks.size() - 1;
    if (previous >= 0 && blocks.get(previous).isContinuedBy(block)) {
      blocks.set(previous, blocks.get(previous).through(block));
    } else {
      blocks.add(block);
    }
  }

  /** Returns how many digits every number has at least, so that leading ones may be zero. */
  private int fixedWidth() {
    return spelling.optionalZeros() ? 1 : spelling.width(negative);
  }

  private Expr padding(int digits) {
    int zeros = spelling.width(negative) - digits;
    if (zeros <= 0) {
      return Expr.Text.EMPTY;
    }
    return spelling.optionalZeros() ? Runs.of(Runs.ZERO, 0, zeros) : Runs.zeros(zeros);
  }
}
