package dev.precast.processor.strategy;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.processor.model.Model;
import dev.precast.processor.plan.shape.PathShape;
import dev.precast.processor.plan.shape.TextShape;
import dev.precast.processor.plan.stage.Stages;
import java.util.ArrayList;
import java.util.List;

/** How globs and wildcards are matched. This is the one place that chooses. */
public sealed interface MatchStrategy {
  /** Each shape scans the text anew, so one table is faster than more of them. */
  int MOST_SHAPES = 4;

  /** Keeps a shape's method small, and its searches short. */
  int LONGEST_SHAPED_PATTERN = 256;

  /** A rule whose pattern is matched by its shape. */
  record Shaped<S>(S shape, Rule.Effect effect) {}

  /**
   * A few simple globs, in the order in which they decide.
   *
   * @param fromEverything whether a path that none of them matches is accepted
   */
  record ByPathShapes(List<Shaped<PathShape>> rules, boolean fromEverything)
      implements MatchStrategy {}

  /** A few simple wildcards, in the order in which they decide. */
  record ByTextShapes(List<Shaped<TextShape>> rules) implements MatchStrategy {}

  /** Tables, and simulation for a pattern whose table would be too large. */
  record ByStages(Stages stages) implements MatchStrategy {}

  static MatchStrategy choose(Model.OfGlob glob) {
    List<Shaped<PathShape>> shaped = new ArrayList<>();
    if (isSmall(glob.matching())) {
      for (GlobPattern pattern : glob.list().patterns()) {
        Rule.Effect effect = pattern.negated() ? Rule.Effect.REJECT : Rule.Effect.ACCEPT;
        PathShape.of(pattern).ifPresent(shape -> shaped.add(0, new Shaped<>(shape, effect)));
      }
    }
    return shaped.size() == glob.list().patterns().size()
        ? new ByPathShapes(shaped, glob.list().startsFromEverything())
        : byStages(glob.matching());
  }

  static MatchStrategy choose(Model.OfWildcard wildcard) {
    List<Rule> rules = wildcard.matching().rules();
    List<Shaped<TextShape>> shaped = new ArrayList<>();
    if (isSmall(wildcard.matching())) {
      for (Rule rule : rules) {
        TextShape.of(rule.expr())
            .ifPresent(shape -> shaped.add(new Shaped<>(shape, rule.effect())));
      }
    }
    return shaped.size() == rules.size() ? new ByTextShapes(shaped) : byStages(wildcard.matching());
  }

  private static boolean isSmall(Model.Matching matching) {
    return matching.patterns().size() <= MOST_SHAPES
        && matching.patterns().stream()
            .allMatch(pattern -> pattern.length() <= LONGEST_SHAPED_PATTERN);
  }

  private static MatchStrategy byStages(Model.Matching matching) {
    return new ByStages(Stages.of(Program.of(matching.rules())));
  }
}
