package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An ordered list of globs as rules. The last pattern that matches decides, and a list that opens
 * with a negation starts from everything.
 */
public record GlobList(List<GlobPattern> patterns) {
  private static final Expr ANY_PATH =
      Expr.repeat(new Expr.Chars(CharSet.ALL), 1, Expr.Repeat.UNBOUNDED);

  public static GlobList parse(List<String> patterns, GlobOptions options) {
    return new GlobList(patterns.stream().map(new GlobReader(options)::read).toList());
  }

  public static GlobList of(List<GlobSyntax> trees, GlobOptions options) {
    return new GlobList(trees.stream().map(tree -> GlobPattern.of(tree, options)).toList());
  }

  /** Returns the rules for a path. */
  public List<Rule> pathRules() {
    return rules(PathExprs::paths, PathExprs::paths, ANY_PATH);
  }

  /** Returns the rules for a text that has a match anywhere inside. */
  public List<Rule> containingRules() {
    return rules(PathExprs::containing, PathExprs::containing, ANY_PATH);
  }

  /** Returns the rules for a directory that may have a match below it. They never miss one. */
  public List<Rule> belowRules() {
    return rules(PathExprs::directoriesAbove, PathExprs::directoriesCovered, GlobAtoms.ANYTHING);
  }

  /** Returns the rules for a directory, with its slash, that a final slash or dot names. */
  public List<Rule> directoryRules() {
    return rules(PathExprs::directoriesNamed, PathExprs::directoriesNamed, ANY_PATH);
  }

  /** Returns the paths that one pattern names, whether it is negated or not. */
  public static Expr pathsOf(GlobPattern pattern) {
    return new PathExprs(pattern).paths();
  }

  /** Returns what one segment of {@code pattern} matches on its own. */
  public static Expr namesOf(GlobPattern pattern, Segment segment) {
    return new PathExprs(pattern).segment(segment);
  }

  public boolean startsFromEverything() {
    return !patterns.isEmpty() && patterns.get(0).negated();
  }

  private List<Rule> rules(
      Function<PathExprs, Expr> plain, Function<PathExprs, Expr> negated, Expr everything) {
    List<Rule> rules = new ArrayList<>();
    for (int i = patterns.size() - 1; i >= 0; i--) {
      GlobPattern pattern = patterns.get(i);
      Expr expr = (pattern.negated() ? negated : plain).apply(new PathExprs(pattern));
      if (!expr.isNothing()) {
        Rule.Effect effect = pattern.negated() ? Rule.Effect.REJECT : Rule.Effect.ACCEPT;
        rules.add(new Rule(expr, effect, pattern.source()));
      }
    }
    if (startsFromEverything()) {
      rules.add(Rule.accept(everything));
    }
    return rules;
  }
}
