package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.expr.Rule;
import dev.precast.processor.plan.automaton.Passes;
import java.util.List;

/** How globs and wildcards are matched. */
public sealed interface MatchStrategy {
  /**
   * A rule whose pattern is matched by its shape.
   *
   * @param written a glob as the user wrote it, or a wildcard as its pieces spell it
   */
  record Shaped<S>(S shape, Rule.Effect effect, String written) {}

  /**
   * A few simple globs, in the order in which they decide.
   *
   * @param otherwise what becomes of a path that none of them matches
   */
  record ByPathShapes(List<Shaped<GlobShape>> rules, Rule.Effect otherwise)
      implements MatchStrategy {}

  /**
   * A few wildcards, in the order in which they decide. Each is the literal pieces before, between
   * and after its stars, so that {@code startsWith}, {@code indexOf} and {@code endsWith} can match
   * it.
   */
  record ByTextShapes(List<Shaped<List<String>>> rules) implements MatchStrategy {}

  /** Many globs, most of which one name of a path decides. */
  record ByIndex(GlobIndex plain, GlobIndex negated, boolean startsFromEverything)
      implements MatchStrategy {}

  /**
   * Tables, and simulation for a pattern whose table would be too large.
   *
   * @param ending what every match ends with, which is tested first; may be empty
   */
  record ByPasses(Passes passes, String ending) implements MatchStrategy {}
}
