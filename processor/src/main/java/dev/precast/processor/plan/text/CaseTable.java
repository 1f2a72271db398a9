package dev.precast.processor.plan.text;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import java.util.stream.IntStream;

/**
 * The letters beyond ASCII whose case matters to a list. Generated code carries them, so that it
 * agrees with its regex whatever Unicode version the JVM has. For the value {@code k}, they are the
 * Kelvin sign alone.
 *
 * @param folded what each of {@code others} folds to, at the same index
 */
public record CaseTable(String others, String folded) {
  /** Returns the table for comparisons with the given folded UTF-16 units. */
  public static CaseTable of(CharSet alphabet) {
    int[] others =
        IntStream.rangeClosed(0x80, Character.MAX_CODE_POINT)
            .filter(c -> CaseFolding.fold(c) != c)
            .filter(
                c -> Character.toString(CaseFolding.fold(c)).chars().allMatch(alphabet::contains))
            .toArray();
    int[] folded = IntStream.of(others).map(CaseFolding::fold).toArray();
    return new CaseTable(
        new String(others, 0, others.length), new String(folded, 0, folded.length));
  }

  public boolean hasSurrogatePairs() {
    return others.codePoints().anyMatch(Character::isSupplementaryCodePoint);
  }
}
