package dev.precast.processor.plan;

import dev.precast.engine.internal.expr.Rule;
import dev.precast.processor.plan.shape.PathShape;
import dev.precast.processor.plan.shape.TextShape;
import dev.precast.processor.plan.stage.Stages;
import java.util.List;

/** How globs and wildcards are matched. */
public sealed interface MatchStrategy {
  /** A rule whose pattern is matched by its shape. */
  record Shaped<S>(S shape, Rule.Effect effect) {
    @Override
    public String toString() {
      return effect + " " + shape;
    }
  }

  /**
   * A few simple globs, in the order in which they decide.
   *
   * @param otherwise what becomes of a path that none of them matches
   */
  record ByPathShapes(List<Shaped<PathShape>> rules, Rule.Effect otherwise)
      implements MatchStrategy {
    @Override
    public String toString() {
      return "shapes" + rules + " else " + otherwise;
    }
  }

  /** A few simple wildcards, in the order in which they decide. */
  record ByTextShapes(List<Shaped<TextShape>> rules) implements MatchStrategy {
    @Override
    public String toString() {
      return "shapes" + rules;
    }
  }

  /** Tables, and simulation for a pattern whose table would be too large. */
  record ByStages(Stages stages) implements MatchStrategy {
    @Override
    public String toString() {
      return stages.toString();
    }
  }
}
