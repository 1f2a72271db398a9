package dev.precast.processor.plan.list;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.processor.plan.text.CharTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to take one part of a concatenation off an end of the text without trying alternatives.
 *
 * <p>In {@code {1..99}-{1..999}.txt}, {@code .txt} comes off the right by its length. The first
 * number comes off the left, up to a {@code -}, and so does that. The second number is what
 * remains.
 *
 * @param part the index of the part
 * @param stops the UTF-16 units that end the part, or null if its length is fixed
 */
public record Cut(int part, boolean fromLeft, @Nullable CharTest stops) {

  /**
   * Returns cuts for all parts but one, which takes what remains. Empty if the parts are ambiguous,
   * as two numbers of varying length side by side are.
   */
  static Optional<List<Cut>> plan(List<Properties> parts) {
    List<Cut> cuts = new ArrayList<>();
    int left = 0;
    int right = parts.size() - 1;
    while (left < right) {
      Cut cut = next(parts, left, right);
      if (cut == null) {
        return Optional.empty();
      }
      cuts.add(cut);
      left += cut.fromLeft() ? 1 : 0;
      right -= cut.fromLeft() ? 0 : 1;
    }
    return Optional.of(cuts);
  }

  private static @Nullable Cut next(List<Properties> parts, int left, int right) {
    if (parts.get(left).hasFixedLength()) {
      return new Cut(left, /* fromLeft= */ true, null);
    }
    if (parts.get(right).hasFixedLength()) {
      return new Cut(right, /* fromLeft= */ false, null);
    }
    CharSet after = Properties.sequence(parts.subList(left + 1, right + 1)).firstUnits();
    if (after.intersection(parts.get(left).units()).isEmpty()) {
      return new Cut(left, /* fromLeft= */ true, CharTest.of(after));
    }
    CharSet before = Properties.sequence(parts.subList(left, right)).lastUnits();
    return before.intersection(parts.get(right).units()).isEmpty()
        ? new Cut(right, /* fromLeft= */ false, CharTest.of(before))
        : null;
  }
}
