package dev.precast.engine.range;

import dev.precast.engine.internal.digits.DecimalDigits;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Decimals.Bound;
import dev.precast.engine.internal.parse.DecimalParser;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.runtime.text.BigDecimals;
import dev.precast.engine.internal.runtime.text.Numerals;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A range of decimals as text: an optional {@code -}, ASCII digits with no leading zero, and
 * optionally a point with more digits. Bounds are text of the same form and of any size, and
 * nothing is ever rounded. Immutable and thread-safe.
 *
 * <pre>{@code
 * DecimalRange latitude = DecimalRange.of("-90", "90").maxScale(6);
 * latitude.matches("90.000");    // true
 * latitude.matches("90.000001"); // false
 *
 * DecimalRange price = DecimalRange.any().above("0").minScale(2).maxScale(2);
 * price.format(new BigDecimal("4.5")); // 4.50
 * }</pre>
 *
 * <p>Each method that returns a range throws a {@link PatternException} if a bound is malformed, a
 * scale is not from 0 to 1,000, or no text would match.
 */
public final class DecimalRange implements TextMatcher {
  private final @Nullable Bound min;
  private final @Nullable Bound max;
  private final Decimals decimals;

  private DecimalRange(
      @Nullable Bound min, @Nullable Bound max, int minScale, int maxScale, boolean lenientSign) {
    this.min = min;
    this.max = max;
    this.decimals = DecimalParser.between(min, max, minScale, maxScale, lenientSign);
  }

  /** Returns all decimals, with any number of places. */
  public static DecimalRange any() {
    return new DecimalRange(null, null, 0, Decimals.ANY_SCALE, /* lenientSign= */ false);
  }

  /** Returns the decimals from {@code min} to {@code max}, both included. */
  public static DecimalRange of(String min, String max) {
    return any().atLeast(min).atMost(max);
  }

  /** Returns a range with this lower bound, which is included. */
  public DecimalRange atLeast(String min) {
    return withBounds(DecimalParser.bound(min, /* exclusive= */ false), max);
  }

  /** Returns a range with this lower bound, which is left out. */
  public DecimalRange above(String min) {
    return withBounds(DecimalParser.bound(min, /* exclusive= */ true), max);
  }

  /** Returns a range with this upper bound, which is included. */
  public DecimalRange atMost(String max) {
    return withBounds(min, DecimalParser.bound(max, /* exclusive= */ false));
  }

  /** Returns a range with this upper bound, which is left out. */
  public DecimalRange below(String max) {
    return withBounds(min, DecimalParser.bound(max, /* exclusive= */ true));
  }

  /** Returns a range whose texts have at least this many places. The default is 0. */
  public DecimalRange minScale(int minScale) {
    return new DecimalRange(min, max, minScale, decimals.maxScale(), decimals.lenientSign());
  }

  /**
   * Returns a range whose texts have at most this many places. The default, {@link
   * Integer#MAX_VALUE}, is no limit.
   */
  public DecimalRange maxScale(int maxScale) {
    return new DecimalRange(min, max, decimals.minScale(), maxScale, decimals.lenientSign());
  }

  /** Returns a range that also accepts a plus sign, and a minus sign before zero. */
  public DecimalRange lenientSign() {
    return new DecimalRange(
        min, max, decimals.minScale(), decimals.maxScale(), /* lenientSign= */ true);
  }

  private DecimalRange withBounds(@Nullable Bound low, @Nullable Bound high) {
    return new DecimalRange(
        low, high, decimals.minScale(), decimals.maxScale(), decimals.lenientSign());
  }

  /** Returns whether {@code value} is within the bounds and needs no more places than allowed. */
  public boolean contains(BigDecimal value) {
    return decimals.contains(value);
  }

  /** Returns whether {@code text} spells a decimal of the range, with an allowed scale. */
  @Override
  public boolean matches(CharSequence text) {
    return decimals.matches(text, 0, text.length());
  }

  /**
   * Returns the number, with the scale as written.
   *
   * @throws NumberFormatException if the text does not match, or has more than 10,000 digits
   */
  public BigDecimal parse(CharSequence text) {
    if (!canParse(text)) {
      throw new NumberFormatException(decimals.refusalOf(text));
    }
    return BigDecimals.toDecimal(text, 0, text.length());
  }

  /** Returns the number, or {@code fallback} if the text is null or {@link #parse} would throw. */
  @SuppressWarnings("exports") // A transitive JSpecify would be forced on modular users.
  public @Nullable BigDecimal parseOr(@Nullable CharSequence text, @Nullable BigDecimal fallback) {
    return text != null && canParse(text)
        ? BigDecimals.toDecimal(text, 0, text.length())
        : fallback;
  }

  private boolean canParse(CharSequence text) {
    return matches(text) && !Numerals.hasTooManyDigits(text, 0, text.length());
  }

  /**
   * Returns plain digits, with zeros added or dropped only as far as the scales demand.
   *
   * @throws IllegalArgumentException if the range does not contain the value, or it takes more than
   *     10,000 digits
   */
  public String format(BigDecimal value) {
    return decimals.format(value);
  }

  /**
   * Returns a regex for exactly the texts that match, with no anchors and no capturing groups.
   *
   * @throws PatternException if huge bounds make it longer than 4 million characters
   */
  public String regex() {
    return RegexWriter.write(DecimalDigits.of(decimals), toString());
  }

  /** Returns the range in words, such as "a number from -90 to 90 with at most 6 places". */
  @Override
  public String toString() {
    return decimals.describe();
  }
}
