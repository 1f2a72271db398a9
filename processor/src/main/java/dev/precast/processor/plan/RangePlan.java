package dev.precast.processor.plan;

import dev.precast.processor.model.Target;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.OptionalLong;

/**
 * The class for {@code @RangeRegex}.
 *
 * @param description a noun phrase, such as "a whole number from 1 to 9"
 * @param valuesDescription the same for the numbers, whatever their radix and padding
 * @param type {@code int} or {@code long}, for the bounds and for what is parsed
 * @param sentinel a number outside the range, which stands for a text that is no number; empty if
 *     the range is all of {@code long}
 */
public record RangePlan(
    Target target,
    String description,
    String valuesDescription,
    Samples samples,
    Class<?> type,
    DigitLoop loop,
    OptionalLong sentinel,
    RegexPlan regex)
    implements Plan {

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.range(this);
  }

  @Override
  public String toString() {
    return type + " " + loop + (sentinel.isPresent() ? " or " + sentinel.getAsLong() : "");
  }
}
