package dev.precast.processor.plan;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.RangeWords;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;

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

  static RangePlan of(Model.OfRange range) {
    Expr.Numbers numbers = range.numbers();
    Progression values = numbers.values();
    DigitLoop loop = new DigitLoop(values, numbers.spelling());
    boolean fitsInt = values.min() >= Integer.MIN_VALUE && values.max() <= Integer.MAX_VALUE;
    return new RangePlan(
        range.target(),
        range.description(),
        RangeWords.ofValues(values),
        Samples.of(candidates(values, numbers.spelling()), numbers::matches)
            .orExamplesOf(range.target()),
        fitsInt ? int.class : long.class,
        loop,
        sentinelOf(loop),
        RegexPlanner.plan(numbers));
  }

  private static OptionalLong sentinelOf(DigitLoop loop) {
    long lowest = loop.type() == int.class ? Integer.MIN_VALUE : Long.MIN_VALUE;
    return LongStream.of(-1, 0, lowest, Long.MAX_VALUE)
        .filter(candidate -> !loop.values().contains(candidate))
        .findFirst();
  }

  private static List<String> candidates(Progression values, Spelling spelling) {
    String middle = spelling.spell(values.get(values.lastIndex() >>> 1));
    return List.of(
        spelling.spell(values.min()),
        middle,
        spelling.spell(values.max()),
        spelling.spell(values.min() == Long.MIN_VALUE ? values.min() : values.min() - 1),
        "0" + middle,
        spelling.spell(values.max() == Long.MAX_VALUE ? values.max() : values.max() + 1));
  }
}
