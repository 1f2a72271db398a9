package dev.precast.benchmarks.matching;

import dev.precast.annotations.DecimalRegex;
import dev.precast.engine.range.DecimalRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Inputs vary in sign, length and scale. Near misses are outside the bounds or have a wrong number
 * of places, so that {@code new BigDecimal} never has to throw.
 */
final class DecimalScenarios {
  @DecimalRegex(min = "-90", max = "90", maxScale = 6, className = "LatitudeText")
  interface Latitude {}

  @DecimalRegex(min = "0.01", max = "99999.99", minScale = 2, maxScale = 2, className = "PriceText")
  interface Price {}

  @DecimalRegex(min = "0", max = "1", className = "ProbabilityText")
  interface Probability {}

  @DecimalRegex(min = "-273.15", max = "5500", maxScale = 3, className = "TemperatureText")
  interface Temperature {}

  /** Too many digits for a {@code long}, so it is compared digit by digit. */
  @DecimalRegex(min = "0", max = "120000000000000000000.5", maxScale = 8, className = "SupplyText")
  interface Supply {}

  /** The places of a double, for a range that has no limit. */
  private static final int MOST_PLACES = 16;

  private record Range(String min, String max, int minScale, int maxScale) {
    Predicate<String> byBigDecimal() {
      BigDecimal low = new BigDecimal(min);
      BigDecimal high = new BigDecimal(max);
      return text -> {
        BigDecimal value = new BigDecimal(text);
        return value.scale() >= minScale
            && value.scale() <= maxScale
            && value.compareTo(low) >= 0
            && value.compareTo(high) <= 0;
      };
    }

    BigDecimal span() {
      return new BigDecimal(max).subtract(new BigDecimal(min));
    }

    String member(Random random) {
      int scale = random.nextInt(minScale, Math.min(maxScale, MOST_PLACES) + 1);
      BigDecimal offset = span().multiply(BigDecimal.valueOf(random.nextDouble()));
      return new BigDecimal(min).add(offset).setScale(scale, RoundingMode.DOWN).toPlainString();
    }

    String nearMiss(String member, Random random) {
      BigDecimal value = new BigDecimal(member);
      BigDecimal span = span().setScale(value.scale(), RoundingMode.UP);
      BigDecimal miss =
          switch (random.nextInt(4)) {
            case 0 -> value.setScale(Math.min(maxScale, MOST_PLACES) + 1, RoundingMode.DOWN);
            case 1 -> value.subtract(span);
            default -> value.add(span);
          };
      return miss.toPlainString();
    }
  }

  private DecimalScenarios() {}

  static List<Scenario> all() {
    return List.of(
        of(new Range("-90", "90", 0, 6), LatitudeText.REGEX, LatitudeText::matches),
        of(new Range("0.01", "99999.99", 2, 2), PriceText.REGEX, PriceText::matches),
        of(
            new Range("0", "1", 0, Integer.MAX_VALUE),
            ProbabilityText.REGEX,
            ProbabilityText::matches),
        of(new Range("-273.15", "5500", 0, 3), TemperatureText.REGEX, TemperatureText::matches),
        of(new Range("0", "120000000000000000000.5", 0, 8), SupplyText.REGEX, SupplyText::matches));
  }

  private static Scenario of(Range range, String regex, Predicate<String> generated) {
    return new Scenario(
        "Decimal " + range.min + ".." + range.max,
        () ->
            Scenario.halfAndHalf(
                range::member, range::nearMiss, range.byBigDecimal(), text -> true),
        /* fresh= */ false,
        List.of(
            Contender.generated(generated),
            Contender.of("Pattern", () -> Pattern.compile(regex).asMatchPredicate()),
            Contender.of("BigDecimal", range::byBigDecimal),
            Contender.of(
                "Precast at run time",
                () ->
                    DecimalRange.of(range.min, range.max)
                            .minScale(range.minScale)
                            .maxScale(range.maxScale)
                        ::matches)));
  }
}
