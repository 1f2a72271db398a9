package dev.precast.processor.model;

import dev.precast.engine.internal.tree.Expr;
import dev.precast.engine.internal.tree.Progression;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The description of one lookup class. */
public sealed interface Lookup {
  Target target();

  /**
   * A list of values, from braces or a fill.
   *
   * @param patterns what the user wrote, for the Javadoc
   * @param constants each constant's value by its name; empty unless they were asked for
   * @param numbers the numbers behind the values, if it is a fill of numbers
   */
  record OfList(
      Target target,
      List<String> patterns,
      Values values,
      boolean ignoreCase,
      String regex,
      Map<String, String> constants,
      @Nullable Progression numbers)
      implements Lookup {}

  /**
   * A range of numbers.
   *
   * @param description a noun phrase, such as "a whole number from 1 to 9"
   */
  record OfRange(Target target, Expr.Numbers numbers, String description) implements Lookup {}
}
