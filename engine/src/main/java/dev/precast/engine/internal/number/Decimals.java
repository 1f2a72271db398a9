package dev.precast.engine.internal.number;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.number.Magnitudes.Edge;
import dev.precast.engine.internal.runtime.text.BigDecimals;
import dev.precast.engine.internal.runtime.text.Doubles;
import dev.precast.engine.internal.runtime.text.NumberFaults;
import dev.precast.engine.internal.runtime.text.Quotes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decimals between two bounds, as text with a limited number of places. Immutable. */
public final class Decimals {
  /** The {@link #maxScale} that is no limit. */
  public static final int ANY_SCALE = Integer.MAX_VALUE;

  /** Converting between digits and a {@code BigDecimal} takes quadratic time. */
  public static final int MAX_DIGITS = 10_000;

  /** A message shows no longer number in full. */
  private static final int MOST_DIGITS_SHOWN = 60;

  /** One end of a range. */
  public record Bound(BigDecimal value, boolean exclusive) {
    private Bound negate() {
      return new Bound(value.negate(), exclusive);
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

  private final @Nullable Bound min;
  private final @Nullable Bound max;
  private final int minScale;
  private final int maxScale;
  private final boolean lenientSign;
  private final @Nullable Magnitudes positive;
  private final @Nullable Magnitudes negative;

  /** A null bound is an open end. The range may be empty; the parser refuses that. */
  public Decimals(
      @Nullable Bound min, @Nullable Bound max, int minScale, int maxScale, boolean lenientSign) {
    this.min = min;
    this.max = max;
    this.minScale = minScale;
    this.maxScale = maxScale;
    this.lenientSign = lenientSign;
    this.positive = side(new Bound(BigDecimal.ZERO, /* exclusive= */ false), min, max);
    this.negative =
        side(
            new Bound(BigDecimal.ZERO, /* exclusive= */ !lenientSign),
            max == null ? null : max.negate(),
            min == null ? null : min.negate());
  }

  /** Returns the magnitudes from {@code low} to {@code high} that are not below {@code zero}. */
  private @Nullable Magnitudes side(Bound zero, @Nullable Bound low, @Nullable Bound high) {
    boolean reachesZero = low == null || low.admits(-low.value.signum());
    Bound from = low == null || reachesZero ? zero : rounded(low, RoundingMode.CEILING);
    if (high == null) {
      return new Magnitudes(Edge.of(from), null);
    }
    Bound to = rounded(high, RoundingMode.FLOOR);
    BigDecimal least =
        from.exclusive && maxScale != ANY_SCALE
            ? from.value.add(BigDecimal.valueOf(1, maxScale))
            : from.value;
    int room = to.value.compareTo(least);
    boolean isInhabited = to.admits(room) && (maxScale != ANY_SCALE || from.admits(room));
    return isInhabited ? new Magnitudes(Edge.of(from), Edge.of(to)) : null;
  }

  /** Moves a bound with too many places inwards, to the nearest number that can be written. */
  private Bound rounded(Bound bound, RoundingMode inwards) {
    return BigDecimals.fitsScale(bound.value, maxScale)
        ? bound
        : new Bound(bound.value.setScale(maxScale, inwards), /* exclusive= */ false);
  }

  public Optional<Bound> min() {
    return Optional.ofNullable(min);
  }

  public Optional<Bound> max() {
    return Optional.ofNullable(max);
  }

  public int minScale() {
    return minScale;
  }

  public int maxScale() {
    return maxScale;
  }

  /** Whether a plus sign and a negative zero match. */
  public boolean lenientSign() {
    return lenientSign;
  }

  /** Returns what may stand without a minus sign. */
  public Optional<Magnitudes> positive() {
    return Optional.ofNullable(positive);
  }

  /** Returns what may follow a minus sign. */
  public Optional<Magnitudes> negative() {
    return Optional.ofNullable(negative);
  }

  public boolean isEmpty() {
    return minScale > maxScale || (positive == null && negative == null);
  }

  /** Returns those of {@code -} and {@code +} that a match can start with. */
  public String signs() {
    return (negative != null ? "-" : "") + (positive != null && lenientSign ? "+" : "");
  }

  /** Whether the text from {@code start} to {@code end} is one of the decimals. */
  public boolean matches(CharSequence text, int start, int end) {
    int first = Doubles.afterSign(text, start, end);
    int point = BigDecimals.pointOf(text, first, end, minScale, maxScale);
    if (point < 0 || (text.charAt(start) == '+' && !lenientSign)) {
      return false;
    }
    Magnitudes side = text.charAt(start) == '-' ? negative : positive;
    return side != null && side.hold(text, first, point, end);
  }

  /** Whether {@code value} is within the bounds, and needs no more places than it may have. */
  public boolean contains(BigDecimal value) {
    return (min == null || min.admits(value.compareTo(min.value)))
        && (max == null || max.admits(max.value.compareTo(value)))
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
    return Quotes.quote(text)
        + (matches(text, 0, text.length())
            ? " has more than 10,000 digits"
            : " is not "
                + describe()
                + ": "
                + NumberFaults.whyNoDecimal(text.toString(), minScale, maxScale, lenientSign));
  }

  /** Returns words such as "a number from -90 to 90 with at most 6 places". */
  public String describe() {
    return (maxScale == 0 && minScale == 0 ? "a whole number" : "a number")
        + describeBounds()
        + describeScales();
  }

  private String describeBounds() {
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
  public boolean equals(@Nullable Object other) {
    return other instanceof Decimals that
        && Objects.equals(min, that.min)
        && Objects.equals(max, that.max)
        && minScale == that.minScale
        && maxScale == that.maxScale
        && lenientSign == that.lenientSign;
  }

  @Override
  public int hashCode() {
    return Objects.hash(min, max, minScale, maxScale, lenientSign);
  }

  @Override
  public String toString() {
    return describe();
  }
}
