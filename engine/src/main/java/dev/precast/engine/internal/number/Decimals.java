package dev.precast.engine.internal.number;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.number.Magnitudes.Edge;
import dev.precast.engine.internal.runtime.text.BigDecimals;
import dev.precast.engine.internal.runtime.text.Doubles;
import dev.precast.engine.internal.runtime.text.NumberFaults;
import dev.precast.engine.internal.runtime.text.Quotes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The decimals between two bounds, as text with a limited number of places. Immutable.
 *
 * @param lenientSign whether a plus sign and a negative zero match
 * @param positive what may stand without a minus sign
 * @param negative what may follow a minus sign
 */
public record Decimals(
    Optional<Bound> min,
    Optional<Bound> max,
    int minScale,
    int maxScale,
    boolean lenientSign,
    Optional<Magnitudes> positive,
    Optional<Magnitudes> negative) {
  /** The {@link #maxScale} that is no limit. */
  public static final int ANY_SCALE = Integer.MAX_VALUE;

  /** Converting between digits and a {@code BigDecimal} takes quadratic time. */
  public static final int MAX_DIGITS = 10_000;

  /** A message shows no longer number in full. */
  private static final int MOST_DIGITS_SHOWN = 60;

  /** One end of a range. */
  public record Bound(BigDecimal value, boolean exclusive) {
    private static @Nullable Bound negate(@Nullable Bound bound) {
      return bound == null ? null : new Bound(bound.value.negate(), bound.exclusive);
    }

    /** Moves a bound with too many places inwards, to the nearest number that can be written. */
    private Bound rounded(int maxScale, RoundingMode inwards) {
      return BigDecimals.fitsScale(value, maxScale)
          ? this
          : new Bound(value.setScale(maxScale, inwards), /* exclusive= */ false);
    }

    /** Whether a number is inside, if its distance inwards has this sign. */
    private boolean admits(int inwards) {
      return inwards > 0 || (inwards == 0 && !exclusive);
    }

    @Override
    public String toString() {
      return Wording.shorten(value.toPlainString(), MOST_DIGITS_SHOWN);
    }
  }

  /** A null bound is an open end. The range may be empty; the parser refuses that. */
  public Decimals(
      @Nullable Bound min, @Nullable Bound max, int minScale, int maxScale, boolean lenientSign) {
    this(
        Optional.ofNullable(min),
        Optional.ofNullable(max),
        minScale,
        maxScale,
        lenientSign,
        side(min, max, maxScale, /* hasZero= */ true),
        side(Bound.negate(max), Bound.negate(min), maxScale, /* hasZero= */ lenientSign));
  }

  /** Returns the magnitudes from {@code low} to {@code high} that are not below zero. */
  private static Optional<Magnitudes> side(
      @Nullable Bound low, @Nullable Bound high, int maxScale, boolean hasZero) {
    Bound zero = new Bound(BigDecimal.ZERO, /* exclusive= */ !hasZero);
    boolean reachesZero = low == null || low.admits(-low.value.signum());
    Bound from = low == null || reachesZero ? zero : low.rounded(maxScale, RoundingMode.CEILING);
    if (high == null) {
      return Optional.of(new Magnitudes(Edge.of(from), null));
    }
    Bound to = high.rounded(maxScale, RoundingMode.FLOOR);
    BigDecimal least =
        from.exclusive && maxScale != ANY_SCALE
            ? from.value.add(BigDecimal.valueOf(1, maxScale))
            : from.value;
    int room = to.value.compareTo(least);
    boolean isInhabited = to.admits(room) && (maxScale != ANY_SCALE || from.admits(room));
    return isInhabited ? Optional.of(new Magnitudes(Edge.of(from), Edge.of(to))) : Optional.empty();
  }

  public boolean isEmpty() {
    return minScale > maxScale || (positive.isEmpty() && negative.isEmpty());
  }

  /** Returns those of {@code -} and {@code +} that a match can start with. */
  public String signs() {
    return (negative.isPresent() ? "-" : "") + (positive.isPresent() && lenientSign ? "+" : "");
  }

  /** Whether the text from {@code start} to {@code end} is one of the decimals. */
  public boolean matches(CharSequence text, int start, int end) {
    int first = Doubles.afterSign(text, start, end);
    int point = BigDecimals.pointOf(text, first, end, minScale, maxScale);
    if (point < 0 || (text.charAt(start) == '+' && !lenientSign)) {
      return false;
    }
    Optional<Magnitudes> side = text.charAt(start) == '-' ? negative : positive;
    return side.isPresent() && side.get().hold(text, first, point, end);
  }

  /** Whether {@code value} is within the bounds, and needs no more places than it may have. */
  public boolean contains(BigDecimal value) {
    return (min.isEmpty() || min.get().admits(value.compareTo(min.get().value)))
        && (max.isEmpty() || max.get().admits(max.get().value.compareTo(value)))
        && BigDecimals.fitsScale(value, maxScale);
  }

  /**
   * Returns plain digits, with zeros added or dropped only as far as the scales demand.
   *
   * @throws IllegalArgumentException if the value is not contained, or takes too many digits
   */
  public String format(BigDecimal value) {
    return BigDecimals.spellDecimal(
        value, minScale, maxScale, "", contains(value) ? null : describe());
  }

  /** Returns the message for a text that does not match, or has too many digits. */
  public String refusalOf(CharSequence text) {
    if (matches(text, 0, text.length())) {
      return Quotes.quote(text) + " has more than 10,000 digits";
    }
    String cause = NumberFaults.whyNoDecimal(text.toString(), minScale, maxScale, lenientSign);
    return Quotes.quote(text) + " is not " + describe() + ": " + cause;
  }

  /** Returns words such as "a number from -90 to 90 with at most 6 places". */
  public String describe() {
    String noun = maxScale == 0 && minScale == 0 ? "a whole number" : "a number";
    return noun + describeBounds(min.orElse(null), max.orElse(null)) + describeScales();
  }

  private static String describeBounds(@Nullable Bound min, @Nullable Bound max) {
    if (min != null && max != null && !min.exclusive && !max.exclusive) {
      return " from " + min + " to " + max;
    }
    String from = min == null ? "" : (min.exclusive ? " above " : " of at least ") + min;
    if (max == null) {
      return from;
    }
    String atMost = min == null ? " of at most " : " at most ";
    return from + (min == null ? "" : " and") + (max.exclusive ? " below " : atMost) + max;
  }

  private String describeScales() {
    if (maxScale == ANY_SCALE) {
      return minScale == 0 ? "" : " with at least " + places(minScale);
    }
    if (minScale == maxScale) {
      return maxScale == 0 ? "" : " with " + places(maxScale);
    }
    return (minScale == 0 ? " with at most " : " with " + minScale + " to ") + places(maxScale);
  }

  private static String places(int count) {
    return count + (count == 1 ? " place" : " places");
  }

  @Override
  public String toString() {
    return describe();
  }
}
