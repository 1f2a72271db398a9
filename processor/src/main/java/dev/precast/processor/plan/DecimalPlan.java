package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import dev.precast.processor.plan.number.DecimalScan;

/** The class for {@code @DecimalRegex}. */
public record DecimalPlan(Target target, Samples samples, DecimalScan scan, RegexPlan regex)
    implements Plan {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.decimal(this);
  }

  @Override
  public String toString() {
    return scan.toString();
  }
}
