package dev.precast.engine.internal.expr;

import dev.precast.engine.internal.error.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry of a list that decides on a text. The first rule that has a say settles it, and a text
 * that no rule accepts is rejected.
 *
 * @param source the pattern that the rule was made from, for a refusal to quote
 */
public record Rule(Expr expr, Effect effect, Source source) {
  private static final Source NO_PATTERN = Source.of("");

  public Rule(Expr expr, Effect effect) {
    this(expr, effect, NO_PATTERN);
  }

  public enum Effect {
    /** Accepts a text that matches. */
    ACCEPT,
    /** Rejects a text that matches. */
    REJECT,
    /** Rejects a text that does not match. */
    REQUIRE
  }

  public static Rule accept(Expr expr) {
    return new Rule(expr, Effect.ACCEPT);
  }

  /** Joins each run of rules that accept, and each run that reject, into one rule. */
  public static List<Rule> merged(List<Rule> rules) {
    List<Rule> merged = new ArrayList<>();
    List<Expr> run = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      Effect effect = rules.get(i).effect;
      run.add(rules.get(i).expr);
      if (i + 1 == rules.size() || rules.get(i + 1).effect != effect || effect == Effect.REQUIRE) {
        merged.add(new Rule(Expr.choice(run), effect));
        run.clear();
      }
    }
    return merged;
  }
}
