package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.expr.Rule;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds out without an automaton whether the empty text matches. */
final class EmptyMatch {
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

  private boolean matches(Expr expr) {
    Boolean matches = known.get(expr);
    if (matches == null) {
      matches = read(expr);
      known.put(expr, matches);
    }
    return matches;
  }

  private boolean read(Expr expr) {
    if (expr instanceof Expr.Repeat repeat) {
      return repeat.min() == 0 || matches(repeat.body());
    } else if (expr instanceof Expr.Guard guard) {
      return Lookahead.allowsEnd(guard.test().mask());
    } else if (expr instanceof Expr.Complement complement) {
      return !matches(complement.body());
    }
    int matching = 0;
    for (Expr child : expr.children()) {
      matching += matches(child) ? 1 : 0;
    }
    // Any other leaf is its own one part, but the empty text has none.
    return expr instanceof Expr.Choice ? matching > 0 : matching == expr.parts().size();
  }
}
