package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import java.util.List;

/**
 * The arguments of an {@code OutlineSearch}.
 *
 * @param outlines one for just the first character of a match, and then those of the matches
 * @param mostBreaks for each of the latter
 */
public record SearchPlan(List<List<Stretch>> outlines, List<Integer> mostBreaks) {
  /** From {@code min} to {@code max} members, as many as there are. */
  public record Stretch(CharSet members, int min, int max) {}
}
