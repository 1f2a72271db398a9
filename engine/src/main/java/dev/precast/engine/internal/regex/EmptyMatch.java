package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.expr.Rule;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds out without an automaton whether the empty text matches. */
final class EmptyMatch implements Expr.Visitor<Boolean> {
  private final IdentityHashMap<Expr, Boolean> known = new IdentityHashMap<>();

  private EmptyMatch() {}

  static boolean isAccepted(List<Rule> rules) {
    EmptyMatch empty = new EmptyMatch();
    for (Rule rule : rules) {
      if (empty.matches(rule.expr()) == (rule.effect() != Rule.Effect.REQUIRE)) {
        return rule.effect() == Rule.Effect.ACCEPT;
      }
    }
    return false;
  }

  @Override
  public Boolean text(Expr.Text text) {
    return text.isEmptyText();
  }

  @Override
  public Boolean chars(Expr.Chars chars) {
    return false;
  }

  @Override
  public Boolean numbers(Expr.Numbers numbers) {
    return false;
  }

  @Override
  public Boolean letters(Expr.Letters letters) {
    return false;
  }

  @Override
  public Boolean concat(Expr.Concat concat) {
    for (Expr part : concat.parts()) {
      if (!matches(part)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean choice(Expr.Choice choice) {
    for (Expr alternative : choice.alternatives()) {
      if (matches(alternative)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Boolean repeat(Expr.Repeat repeat) {
    return repeat.min() == 0 || matches(repeat.body());
  }

  @Override
  public Boolean guard(Expr.Guard guard) {
    return Lookahead.allowsEnd(guard.test().mask());
  }

  @Override
  public Boolean complement(Expr.Complement complement) {
    return !matches(complement.body());
  }

  private boolean matches(Expr expr) {
    Boolean matches = known.get(expr);
    if (matches == null) {
      matches = expr.accept(this);
      known.put(expr, matches);
    }
    return matches;
  }
}
