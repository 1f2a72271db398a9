package dev.precast.processor.plan.list;

import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a list that the generated class can index, and search a span of text for. */
public sealed interface Part {
  int size();

  /** Describes the values, folded if their case is ignored. */
  Properties properties();

  /** Returns the value at an index. */
  String get(int index);

  /**
   * The one text that a product has at this place.
   *
   * @param key the text as it is compared
   */
  record Literal(String text, String key, Properties properties) implements Part {
    @Override
    public int size() {
      return 1;
    }

    @Override
    public String get(int index) {
      return text;
    }
  }

  /** Numbers, read by a digit loop. */
  record Numbers(DigitLoop loop, int size, Properties properties) implements Part {
    @Override
    public String get(int index) {
      return loop.spelling().spell(loop.values().get(index));
    }
  }

  /** Code points of one length, read by subtraction. */
  record Letters(Progression letters, int size, Properties properties) implements Part {
    @Override
    public String get(int index) {
      return Character.toString((int) letters.get(index));
    }
  }

  /**
   * Values that stand in an array.
   *
   * @param hash null if they are so few that they are compared one by one
   * @param separator a character that no value has, if they are packed into one string; null if
   *     they stand in an array initializer
   */
  record Words(
      List<String> values,
      @Nullable PerfectHash hash,
      @Nullable String separator,
      Properties properties)
      implements Part {
    @Override
    public int size() {
      return values.size();
    }

    @Override
    public String get(int index) {
      return values.get(index);
    }
  }

  /** Parts in sequence. The index is a number in mixed radix, with one digit for each part. */
  record Product(List<Part> parts, ProductSearch division, int size, Properties properties)
      implements Part {
    /** Returns what one step in a part adds to the index of the product. */
    public int strideOf(int part) {
      return parts.stream().skip(part + 1L).mapToInt(Part::size).reduce(1, Math::multiplyExact);
    }

    @Override
    public String get(int index) {
      StringBuilder value = new StringBuilder();
      for (int i = 0; i < parts.size(); i++) {
        value.append(parts.get(i).get(index / strideOf(i) % parts.get(i).size()));
      }
      return value.toString();
    }
  }

  /** Parts that are tried in turn. */
  record Union(List<Part> parts, int size, Properties properties) implements Part {
    @Override
    public String get(int index) {
      int part = 0;
      int rest = index;
      while (rest >= parts.get(part).size()) {
        rest -= parts.get(part++).size();
      }
      return parts.get(part).get(rest);
    }
  }
}
