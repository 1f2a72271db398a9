package dev.precast.processor.plan.list;

import dev.precast.processor.plan.number.DigitLoop;
import org.jspecify.annotations.Nullable;

/**
 * A product in which each position holds a known character, a letter or a decimal digit, as in
 * {@code SKU-{A..Z}{0000..3999}}. It is searched without a branch after the length check, so a mix
 * of members and near misses costs no mispredictions.
 *
 * <p>Only a whole list is searched so. Most parts of a union fail at their first character, and
 * would have to read on.
 */
public record FixedLayout(Part.Product product) {
  /** Each position takes code of its own, and is read even after a mismatch. */
  private static final int LONGEST = 32;

  /** Returns null if the list has another shape. Its case must count. */
  public static @Nullable FixedLayout of(Part root) {
    return root instanceof Part.Product product
            && product.properties().hasFixedLength()
            && product.properties().maxLength() <= LONGEST
            && product.parts().stream().allMatch(FixedLayout::isReadBySubtraction)
        ? new FixedLayout(product)
        : null;
  }

  private static boolean isReadBySubtraction(Part part) {
    if (part instanceof Part.Numbers numbers) {
      DigitLoop loop = numbers.loop();
      return loop.values().step() == 1
          && !loop.isSigned()
          && loop.spelling().radix() == 10
          && loop.type() == int.class;
    }
    if (part instanceof Part.Letters letters) {
      return letters.letters().step() == 1 && letters.properties().maxLength() == 1;
    }
    return part instanceof Part.Literal;
  }
}
