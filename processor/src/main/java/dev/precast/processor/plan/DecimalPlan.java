package dev.precast.processor.plan;

import dev.precast.engine.internal.number.Decimals;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.number.DecimalScan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The class for {@code @DecimalRegex}. */
public record DecimalPlan(Target target, Samples samples, DecimalScan scan, RegexPlan regex)
    implements Plan {

  private static final int MOST_SAMPLE_PLACES = 2;

  static DecimalPlan of(Model.OfDecimal model) {
    Decimals decimals = model.decimals();
    return new DecimalPlan(
        model.target(),
        Samples.of(candidates(decimals), text -> decimals.matches(text, 0, text.length()))
            .orExamplesOf(model.target()),
        DecimalScan.of(decimals),
        RegexPlanner.plan(model.regex()));
  }

  /** Returns the bounds and their neighbours. */
  private static List<String> candidates(Decimals decimals) {
    int scale = Math.max(decimals.minScale(), Math.min(decimals.maxScale(), MOST_SAMPLE_PLACES));
    BigDecimal unit = BigDecimal.valueOf(1, scale);
    List<String> candidates = new ArrayList<>();
    for (Optional<Decimals.Bound> bound : List.of(decimals.min(), decimals.max())) {
      BigDecimal near =
          bound
              .map(Decimals.Bound::value)
              .orElse(BigDecimal.TEN)
              .setScale(scale, RoundingMode.DOWN);
      candidates.add(near.toPlainString());
      candidates.add(near.add(unit).toPlainString());
      candidates.add(near.subtract(unit).toPlainString());
    }
    candidates.add(".5");
    return candidates;
  }
}
