package dev.precast.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Examples;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.glob.BelowStrategy;
import dev.precast.processor.plan.glob.GlobShape;
import dev.precast.processor.plan.glob.IndexPlanner;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.plan.glob.MatchStrategy.Shaped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plans {@code @GlobMatch} and {@code @WildcardMatch}: simple shapes first, automata last. */
final class MatchPlanner {
  /** Each shape scans the text anew, so one table is faster than more of them. */
  private static final int MOST_SHAPES = 4;

  /** Keeps a shape's method small, and its searches short. */
  private static final int LONGEST_SHAPED_PATTERN = 256;

  private static final int RULES_SAMPLED = 3;

  private MatchPlanner() {}

  static MatchPlan plan(Model.OfGlob glob) {
    MatchStrategy strategy = choose(glob);
    boolean dot =
        glob.list().patterns().stream().allMatch(each -> each.options().has(GlobOptions.Flag.DOT));
    MatchPlan.ForPaths paths = new MatchPlan.ForPaths(dot, below(glob.list(), strategy));
    return plan(glob.target(), glob.matching(), /* allPatterns= */ false, strategy, paths);
  }

  static MatchPlan plan(Model.OfWildcard model) {
    return plan(model.target(), model.matching(), model.allPatterns(), choose(model), null);
  }

  private static MatchPlan plan(
      Target target,
      Model.Matching matching,
      boolean allPatterns,
      MatchStrategy strategy,
      MatchPlan.@Nullable ForPaths paths) {
    return new MatchPlan(
        target,
        matching.patterns(),
        matching.ignoreCase(),
        allPatterns,
        samples(matching).orExamplesOf(target),
        strategy,
        paths,
        RegexPlanner.plan(matching.regex()));
  }

  private static MatchStrategy choose(Model.OfGlob glob) {
    List<Shaped<GlobShape>> shaped = new ArrayList<>();
    if (isSmall(glob.matching())) {
      for (GlobPattern pattern : glob.list().patterns()) {
        Rule.Effect effect = pattern.negated() ? Rule.Effect.REJECT : Rule.Effect.ACCEPT;
        String written = pattern.syntax().pattern();
        GlobShape.of(pattern)
            .ifPresent(shape -> shaped.add(0, new Shaped<>(shape, effect, written)));
      }
    }
    Rule.Effect otherwise =
        glob.list().startsFromEverything() ? Rule.Effect.ACCEPT : Rule.Effect.REJECT;
    return shaped.size() == glob.list().patterns().size()
        ? new MatchStrategy.ByPathShapes(shaped, otherwise)
        : byIndexOrPasses(glob);
  }

  private static MatchStrategy byIndexOrPasses(Model.OfGlob glob) {
    IndexPlanner index = new IndexPlanner(glob.list());
    if (!index.isUseful()) {
      return byPasses(glob.matching());
    }
    Optional<Passes> oneTable =
        index.readsWholePath()
            ? PassPlanner.oneTable(Program.of(glob.matching().rules()))
            : Optional.empty();
    return oneTable.isPresent() ? new MatchStrategy.ByPasses(oneTable.get(), "") : index.plan();
  }

  private static BelowStrategy below(GlobList list, MatchStrategy strategy) {
    List<Rule> rules = list.belowRules();
    if (strategy instanceof MatchStrategy.ByPathShapes simple
        && !list.startsFromEverything()
        && rules.stream().allMatch(rule -> rule.effect() == Rule.Effect.ACCEPT)) {
      List<GlobShape> shapes =
          simple.rules().stream()
              .filter(rule -> rule.effect() == Rule.Effect.ACCEPT)
              .map(Shaped::shape)
              .toList();
      if (shapes.stream().allMatch(GlobShape::hasPlainDirectories)) {
        return new BelowStrategy.ByPrefixes(shapes);
      }
    }
    return new BelowStrategy.ByPasses(PassPlanner.plan(Program.of(rules)));
  }

  private static MatchStrategy choose(Model.OfWildcard wildcard) {
    List<Rule> rules = wildcard.matching().rules();
    List<Shaped<List<String>>> shaped = new ArrayList<>();
    if (isSmall(wildcard.matching())) {
      for (Rule rule : rules) {
        WildcardPattern.piecesOf(rule.expr())
            .ifPresent(pieces -> shaped.add(new Shaped<>(pieces, rule.effect(), spell(pieces))));
      }
    }
    return shaped.size() == rules.size()
        ? new MatchStrategy.ByTextShapes(shaped)
        : byPasses(wildcard.matching());
  }

  private static String spell(List<String> pieces) {
    return pieces.stream().map(Wildcard::escape).collect(joining("*"));
  }

  private static boolean isSmall(Model.Matching matching) {
    return matching.patterns().size() <= MOST_SHAPES
        && matching.patterns().stream()
            .allMatch(pattern -> pattern.length() <= LONGEST_SHAPED_PATTERN);
  }

  private static MatchStrategy byPasses(Model.Matching matching) {
    return new MatchStrategy.ByPasses(
        PassPlanner.plan(Program.of(matching.rules())), requiredEnding(matching.rules()));
  }

  /** Returns the text that the only accepting rule ends in, if there is such a text. */
  private static String requiredEnding(List<Rule> rules) {
    List<Rule> accepting =
        rules.stream().filter(rule -> rule.effect() == Rule.Effect.ACCEPT).toList();
    List<Expr> parts = accepting.size() == 1 ? accepting.get(0).expr().parts() : List.of();
    return !parts.isEmpty()
            && parts.get(parts.size() - 1) instanceof Expr.Text text
            && text.value().length() <= LONGEST_SHAPED_PATTERN
        ? text.value()
        : "";
  }

  private static Samples samples(Model.Matching matching) {
    List<String> candidates = new ArrayList<>();
    for (Rule rule : matching.rules().stream().limit(RULES_SAMPLED).toList()) {
      String example = Examples.of(rule.expr());
      candidates.add(example);
      if (rule.effect() != Rule.Effect.REJECT) {
        candidates.addAll(List.of("." + example, example + "~"));
      }
    }
    return Samples.of(candidates, matching.matches());
  }
}
