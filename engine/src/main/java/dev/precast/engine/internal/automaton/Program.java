package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists of rules that are tried in order and lead to a numbered outcome. A glob is one such list; a
 * switch has some for each constant.
 *
 * @param otherwise the outcome if no list settles it
 */
public record Program(List<Case> cases, int otherwise) {
  public static final int NO_MATCH = 0;
  public static final int MATCH = 1;

  /** In place of an outcome: go on with the next case. */
  public static final int NEXT_CASE = -1;

  /** A list of rules, with the outcomes for a text that a rule accepts or rejects. */
  public record Case(List<Rule> rules, int accepted, int rejected) {
    public Case(List<Rule> rules, int accepted) {
      this(rules, accepted, NEXT_CASE);
    }
  }

  /** Returns the program whose outcome is {@link #MATCH} if the rules accept. */
  public static Program of(List<Rule> rules) {
    return new Program(List.of(new Case(rules, MATCH)), NO_MATCH);
  }

  /** Returns a program whose {@link Verdict} tells of each expression by its index. */
  public static Program ofEach(Stream<Expr> exprs) {
    return new Program(
        exprs.map(expr -> new Case(List.of(Rule.accept(expr)), MATCH)).toList(), NO_MATCH);
  }

  /** Returns the same decision with fewer rules, which lets an automaton share more states. */
  Program merged() {
    List<Case> merged = new ArrayList<>();
    for (Case each : cases) {
      merged.add(new Case(Rule.merged(each.rules), each.accepted, each.rejected));
    }
    return new Program(merged, otherwise);
  }

  /** Returns the rules of all cases. A rule's place in this list is its number. */
  public List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    for (Case each : cases) {
      rules.addAll(each.rules);
    }
    return rules;
  }

  /** Whether a text matches just if the first rule that it matches is one that accepts. */
  boolean isDecidedByFirstMatch() {
    return cases.size() == 1
        && equals(of(cases.get(0).rules))
        && rules().stream().noneMatch(rule -> rule.effect() == Rule.Effect.REQUIRE);
  }

  /** Returns the outcome for a text that the rules with the given numbers match. */
  public int outcome(BitSet matched) {
    int first = 0;
    for (Case each : cases) {
      for (int i = 0; i < each.rules.size(); i++) {
        Rule.Effect effect = each.rules.get(i).effect();
        if (matched.get(first + i) == (effect != Rule.Effect.REQUIRE)) {
          int outcome = effect == Rule.Effect.ACCEPT ? each.accepted : each.rejected;
          if (outcome != NEXT_CASE) {
            return outcome;
          }
          break;
        }
      }
      first += each.rules.size();
    }
    return otherwise;
  }
}
