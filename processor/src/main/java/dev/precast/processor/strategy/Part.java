package dev.precast.processor.strategy;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.plan.shape.Cut;
import dev.precast.processor.plan.shape.Profile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a list that the generated class can index, and search a span of text for. */
public sealed interface Part {
  int size();

  /** The look of the values as they are compared, so folded if case is ignored. */
  Profile profile();

  /** The one text that a product has at this place. */
  record Literal(String text, Profile profile) implements Part {
    @Override
    public int size() {
      return 1;
    }
  }

  /** Numbers, read by a digit loop. */
  record Numbers(Expr.Numbers numbers, int size, Profile profile) implements Part {}

  /** Code points of one length, read by subtraction. */
  record Letters(Progression letters, int size, Profile profile) implements Part {}

  /**
   * Values that stand in an array.
   *
   * @param hash null if they are so few that they are compared one by one
   */
  record Words(List<String> values, @Nullable PerfectHash hash, Profile profile) implements Part {
    @Override
    public int size() {
      return values.size();
    }
  }

  /**
   * Parts in sequence, with a mixed-radix index.
   *
   * @param cuts null if the text has to be divided by trying all ways
   */
  record Product(List<Part> parts, @Nullable List<Cut> cuts, int size, Profile profile)
      implements Part {}

  /** Parts that are tried in turn. */
  record Union(List<Part> parts, int size, Profile profile) implements Part {}
}
