package dev.precast.engine.internal.number;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Evenly spaced numbers from {@code first} to {@code last}, up or down. Steps and indexes are
 * unsigned, since a progression can span all of {@code long}.
 *
 * @param last the last member, which the step reaches exactly
 */
public record Progression(long first, long last, long step) {
  /** Counts from {@code from} towards {@code to}. The step's sign is ignored, and 0 means 1. */
  public static Progression of(long from, long to, long step) {
    long stride = step == 0 ? 1 : step < 0 ? -step : step;
    long span = from <= to ? to - from : from - to;
    long reach = span - remainder(span, stride);
    return new Progression(from, from <= to ? from + reach : from - reach, reach == 0 ? 1 : stride);
  }

  public boolean ascends() {
    return first <= last;
  }

  public long min() {
    return Math.min(first, last);
  }

  public long max() {
    return Math.max(first, last);
  }

  public BigInteger count() {
    return new BigInteger(Long.toUnsignedString(lastIndex())).add(BigInteger.ONE);
  }

  public long lastIndex() {
    return indexOf(last);
  }

  public long get(long index) {
    return ascends() ? first + index * step : first - index * step;
  }

  public boolean contains(long value) {
    return min() <= value && value <= max() && remainder(value - min(), step) == 0;
  }

  /** Returns the index of a member. */
  public long indexOf(long value) {
    long distance = ascends() ? value - first : first - value;
    return step == 1 ? distance : Long.divideUnsigned(distance, step);
  }

  /** Returns the members from {@code low} to {@code high}, in the same direction. */
  public Optional<Progression> within(long low, long high) {
    long from = Math.max(low, min());
    long to = Math.min(high, max());
    long toNextMember = remainder(max() - from, step);
    if (from > to || Long.compareUnsigned(toNextMember, to - from) > 0) {
      return Optional.empty();
    }
    Progression up = of(from + toNextMember, to, step);
    return Optional.of(ascends() ? up : of(up.last, up.first, up.step));
  }

  @Override
  public String toString() {
    return "{" + first + ".." + last + (step == 1 ? "" : ".." + Long.toUnsignedString(step)) + "}";
  }

  private static long remainder(long dividend, long divisor) {
    return divisor == 1 ? 0 : Long.remainderUnsigned(dividend, divisor);
  }
}
