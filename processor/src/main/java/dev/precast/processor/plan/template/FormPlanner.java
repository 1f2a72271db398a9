package dev.precast.processor.plan.template;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.template.FieldType;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Component;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PartPlanner;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Plans the forms of one template. Fields of the same type share one. */
public final class FormPlanner implements FieldType.Visitor<Form> {
  /** A class may have a hundred fields, and each part takes a method. */
  private static final int MOST_PARTS = 32;

  private final PartPlanner parts = new PartPlanner(/* ignoreCase= */ false);
  private final Map<FieldType, Form> planned = new HashMap<>();
  private final Source source;

  public FormPlanner(String pattern) {
    this.source = Source.of(pattern);
  }

  public Form plan(FieldType type) {
    return planned.computeIfAbsent(type, unused -> type.accept(this));
  }

  /** Returns the form whose indexes are those of an enum's values. */
  public Form plan(Component.EnumType type) {
    return new Form.Listed(parts.words(List.copyOf(type.constants().keySet())));
  }

  @Override
  public Form whole(FieldType.Whole whole) {
    Progression values = whole.numbers().values();
    OptionalLong sentinel =
        LongStream.of(-1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE)
            .filter(candidate -> !values.contains(candidate))
            .findFirst();
    boolean isInt = whole.fitsInt() && sentinel.orElseThrow() == (int) sentinel.orElseThrow();
    return new Form.Whole(
        new DigitLoop(values, whole.numbers().spelling()),
        isInt ? int.class : long.class,
        sentinel);
  }

  @Override
  public Form decimal(FieldType.Decimal decimal) {
    Decimals range = decimal.range();
    return new Form.Decimal(
        DecimalScan.of(range),
        (long) wholeDigits(range.min()) + wholeDigits(range.max()) + range.maxScale()
            > Decimals.MAX_DIGITS);
  }

  @Override
  public Form run(FieldType.Run run) {
    return new Form.Run(run.set(), run.min(), run.max(), run.skipsDots());
  }

  @Override
  public Form words(FieldType.Words words) {
    Values values = Values.ifAtMost(words.expr(), Integer.MAX_VALUE).orElse(null);
    if (values != null) {
      Optional<Part> array = parts.arrayIfSmall(values);
      if (array.isPresent()) {
        return new Form.Listed(array.get());
      }
      PartPlanner trial = new PartPlanner(/* ignoreCase= */ false);
      if (!sweeps(trial.plan(words.expr())) && trial.count() <= MOST_PARTS) {
        return new Form.Listed(parts.plan(words.expr()));
      }
    }
    return new Form.Tabled(
        PassPlanner.plan(Program.of(List.of(new Rule(words.expr(), Rule.Effect.ACCEPT, source)))));
  }

  private static int wholeDigits(Optional<Decimals.Bound> bound) {
    return bound.map(each -> each.value().toPlainString().length()).orElse(Integer.MAX_VALUE);
  }

  /** A sweep allocates. */
  private static boolean sweeps(Part part) {
    if (part instanceof Part.Product product) {
      return product.division() instanceof ProductSearch.AmbiguousProduct
          || product.parts().stream().anyMatch(FormPlanner::sweeps);
    }
    return part instanceof Part.Union union && union.parts().stream().anyMatch(FormPlanner::sweeps);
  }
}
