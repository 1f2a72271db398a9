package dev.precast.engine.testing;

import dev.precast.engine.range.DecimalRange;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A decimal range as its user would give it, which judges texts by {@code BigDecimal} alone.
 *
 * @param min empty for an open end, as is {@code max}
 */
public record DecimalSample(
    String min, String max, int minScale, int maxScale, Set<Option> options) {
  public enum Option {
    MIN_EXCLUSIVE,
    MAX_EXCLUSIVE,
    LENIENT_SIGN
  }

  private static final Pattern FORM = Pattern.compile("[-+]?(0|[1-9][0-9]*)(\\.[0-9]+)?");

  /** Returns a range that may be empty, whose bounds have up to so many digits on each side. */
  public static DecimalSample random(Random random, int digits) {
    String one = number(random, digits);
    String other = random.nextInt(4) == 0 ? near(random, one) : number(random, digits);
    other = random.nextInt(6) == 0 ? new BigDecimal(one).negate().toPlainString() : other;
    boolean ascends = new BigDecimal(one).compareTo(new BigDecimal(other)) <= 0;
    int minScale = random.nextBoolean() ? 0 : random.nextInt(digits + 2);
    Set<Option> options = EnumSet.allOf(Option.class);
    options.removeIf(option -> random.nextInt(3) > 0);
    return new DecimalSample(
        random.nextInt(6) == 0 ? "" : ascends ? one : other,
        random.nextInt(6) == 0 ? "" : ascends ? other : one,
        minScale,
        random.nextInt(3) == 0 ? Integer.MAX_VALUE : minScale + random.nextInt(digits + 1),
        options);
  }

  private static String number(Random random, int digits) {
    BigInteger unscaled = BigInteger.ZERO;
    int scale = random.nextInt(digits + 1);
    String alphabet = List.of("0019", "0", "09", "9", "0123456789", "0001").get(random.nextInt(6));
    for (int i = random.nextInt(digits + 1) + scale; i > 0; i--) {
      int digit = alphabet.charAt(random.nextInt(alphabet.length())) - '0';
      unscaled = unscaled.multiply(BigInteger.TEN).add(BigInteger.valueOf(digit));
    }
    return new BigDecimal(random.nextInt(3) == 0 ? unscaled.negate() : unscaled, scale)
        .toPlainString();
  }

  private static String near(Random random, String number) {
    BigDecimal value = new BigDecimal(number);
    return value
        .add(BigDecimal.valueOf(random.nextInt(12), random.nextInt(value.scale() + 1)))
        .toPlainString();
  }

  public DecimalRange range() {
    DecimalRange range = DecimalRange.any().minScale(minScale).maxScale(maxScale);
    if (!min.isEmpty()) {
      range = options.contains(Option.MIN_EXCLUSIVE) ? range.above(min) : range.atLeast(min);
    }
    if (!max.isEmpty()) {
      range = options.contains(Option.MAX_EXCLUSIVE) ? range.below(max) : range.atMost(max);
    }
    return options.contains(Option.LENIENT_SIGN) ? range.lenientSign() : range;
  }

  public boolean isEmpty() {
    return edgeTexts().stream().noneMatch(this::matches);
  }

  public boolean matches(String text) {
    if (!FORM.matcher(text).matches()) {
      return false;
    }
    BigDecimal value = new BigDecimal(text);
    boolean hasOddSign = text.startsWith("+") || (text.startsWith("-") && value.signum() == 0);
    return (!hasOddSign || options.contains(Option.LENIENT_SIGN))
        && value.scale() >= minScale
        && value.scale() <= maxScale
        && contains(value);
  }

  public boolean contains(BigDecimal value) {
    return (min.isEmpty()
            || value.compareTo(new BigDecimal(min))
                >= (options.contains(Option.MIN_EXCLUSIVE) ? 1 : 0))
        && (max.isEmpty()
            || new BigDecimal(max).compareTo(value)
                >= (options.contains(Option.MAX_EXCLUSIVE) ? 1 : 0))
        && value.stripTrailingZeros().scale() <= maxScale;
  }

  /** Returns the bounds and zero, cut and nudged at every digit, with and without signs. */
  public List<String> edgeTexts() {
    Set<String> texts = new LinkedHashSet<>();
    int places = Math.max(minScale, Math.max(min.length(), max.length())) + 1;
    for (String edge : List.of(min, max, "0")) {
      BigDecimal value = new BigDecimal(edge.isEmpty() ? "1" : edge);
      for (int scale = -edge.length(); scale <= places; scale++) {
        for (int nudge = -1; nudge <= 1; nudge++) {
          BigDecimal near =
              value.setScale(scale, RoundingMode.DOWN).add(BigDecimal.valueOf(nudge, scale));
          for (int written : new int[] {Math.max(0, scale), Math.max(minScale, scale)}) {
            String digits = near.abs().setScale(written).toPlainString();
            texts.addAll(List.of(digits, "-" + digits, "+" + digits));
          }
        }
      }
    }
    return List.copyOf(texts);
  }
}
