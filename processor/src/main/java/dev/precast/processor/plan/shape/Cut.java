package dev.precast.processor.plan.shape;

import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to take one part of a concatenation off an end of the text without trying alternatives.
 *
 * @param part the index of the part
 * @param stops the characters that end the part, or null if its length is fixed
 */
public record Cut(int part, boolean fromLeft, @Nullable CharSet stops) {
  /**
   * Returns cuts for all parts but one, which takes what remains. Empty if the parts are ambiguous,
   * as two numbers of varying length side by side are.
   */
  public static Optional<List<Cut>> plan(List<Profile> parts) {
    List<Cut> cuts = new ArrayList<>();
    int left = 0;
    int right = parts.size() - 1;
    while (left < right) {
      Cut cut = next(parts, left, right);
      if (cut == null) {
        return Optional.empty();
      }
      cuts.add(cut);
      left += cut.fromLeft ? 1 : 0;
      right -= cut.fromLeft ? 0 : 1;
    }
    return Optional.of(cuts);
  }

  private static @Nullable Cut next(List<Profile> parts, int left, int right) {
    if (parts.get(left).hasFixedLength()) {
      return new Cut(left, true, null);
    }
    if (parts.get(right).hasFixedLength()) {
      return new Cut(right, false, null);
    }
    CharSet after = joined(parts.subList(left + 1, right + 1)).firsts();
    if (after.intersection(parts.get(left).alphabet()).isEmpty()) {
      return new Cut(left, true, after);
    }
    CharSet before = joined(parts.subList(left, right)).lasts();
    return before.intersection(parts.get(right).alphabet()).isEmpty()
        ? new Cut(right, false, before)
        : null;
  }

  private static Profile joined(List<Profile> parts) {
    return parts.stream().reduce(Profile::then).orElseThrow();
  }
}
