package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Decimals.Bound;
import dev.precast.engine.internal.runtime.text.BigDecimals;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the bounds of a decimal range, and refuses a range that no text matches. */
public final class DecimalParser {
  private static final Pattern DECIMAL_PREFIX = Pattern.compile("-?([0-9]+(\\.[0-9]*)?)?");

  private DecimalParser() {}

  /** Returns the decimals between two inclusive bounds, of which an empty one is open. */
  public static Decimals closed(
      Source where, String min, String max, int minScale, int maxScale, boolean lenientSign) {
    Bound low = min.isEmpty() ? null : new Bound(number(where, min), /* exclusive= */ false);
    Bound high = max.isEmpty() ? null : new Bound(number(where, max), /* exclusive= */ false);
    checkScales(where, minScale, where, maxScale);
    return inhabited(where, new Decimals(low, high, minScale, maxScale, lenientSign));
  }

  /** Returns a bound that was given as a text of its own. */
  public static Bound bound(String text, boolean exclusive) {
    Matcher wellFormed = DECIMAL_PREFIX.matcher(text);
    int fault = wellFormed.lookingAt() && wellFormed.end() < text.length() ? wellFormed.end() : 0;
    return new Bound(number(new Source(text, fault), text), exclusive);
  }

  /**
   * Returns the decimals between two bounds, of which a null one is open. A refusal quotes them as
   * a template's field would have them.
   */
  public static Decimals between(
      @Nullable Bound min, @Nullable Bound max, int minScale, int maxScale, boolean lenientSign) {
    String bounds = Objects.toString(min, "") + ".." + Objects.toString(max, "");
    String head = bounds + ";scale=";
    String smallest = minScale + "..";
    String spec = head + smallest + (maxScale == Decimals.ANY_SCALE ? "" : maxScale);
    checkScales(
        new Source(spec, head.length()), minScale,
        new Source(spec, head.length() + smallest.length()), maxScale);
    Source where = new Source(spec, minScale > maxScale ? head.length() : 0);
    return inhabited(where, new Decimals(min, max, minScale, maxScale, lenientSign));
  }

  private static void checkScales(Source ofMin, int minScale, Source ofMax, int maxScale) {
    checkScale(ofMin, minScale);
    if (maxScale != Decimals.ANY_SCALE) {
      checkScale(ofMax, maxScale);
    }
  }

  private static Decimals inhabited(Source where, Decimals decimals) {
    if (decimals.isEmpty()) {
      throw PatternError.EMPTY_DECIMAL_RANGE.at(where, decimals.describe(), fixOfEmpty(decimals));
    }
    return decimals;
  }

  /** Returns the value of a bound. */
  private static BigDecimal number(Source where, String bound) {
    Checks.length(bound);
    int first = bound.startsWith("-") ? 1 : 0;
    if (BigDecimals.pointOf(bound, first, bound.length(), 0, Integer.MAX_VALUE) >= 0) {
      BigDecimal value = new BigDecimal(bound);
      if (first == 0 || value.signum() != 0) {
        return value;
      }
    }
    throw PatternError.BAD_DECIMAL_BOUND.at(where, bound, fixOfBound(bound));
  }

  public static boolean isScale(int scale) {
    return scale >= 0 && scale <= Limits.SCALE;
  }

  private static void checkScale(Source where, int scale) {
    if (!isScale(scale)) {
      throw PatternError.BAD_SCALE.at(where, scale, Limits.SCALE);
    }
  }

  /** Offers the plain form of what Java would read as a number, such as {@code .5} or 1e3. */
  private static String fixOfBound(String bound) {
    boolean isShortNumber =
        bound.matches("[+-]?([0-9]{1,30}\\.?|[0-9]{0,30}\\.[0-9]{1,30})([eE][+-]?[0-9]{1,2})?");
    return isShortNumber
        ? "Write " + new BigDecimal(bound).toPlainString() + "."
        : "Write plain digits with an optional minus sign and point, as in -12.5.";
  }

  private static String fixOfEmpty(Decimals decimals) {
    if (decimals.minScale() > decimals.maxScale()) {
      return "Give a smallest scale that is no larger than the largest.";
    }
    Bound min = decimals.min().orElseThrow();
    Bound max = decimals.max().orElseThrow();
    int order = min.value().compareTo(max.value());
    if (order > 0) {
      return "Swap the bounds: the lower one comes first.";
    }
    return order == 0 && (min.exclusive() || max.exclusive())
        ? "Move the bounds apart, or include both."
        : "Move the bounds apart, or allow more places.";
  }
}
