package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.StateGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Builds the automaton behind {@code !(...)}. */
public final class Complements {
  /** Enough for a complement of the longest literal list. */
  public static final int MOST_STATES = 70_000;

  private Complements() {}

  /** Returns the runs of {@code alphabet} that {@code body} does not match, if within budget. */
  public static Optional<Expr.Complement> of(Expr body, CharSet alphabet) {
    return of(body, alphabet, MOST_STATES);
  }

  /** The same within a budget of the caller's. */
  public static Optional<Expr.Complement> of(Expr body, CharSet alphabet, int mostStates) {
    List<Rule> rules =
        List.of(
            new Rule(body, Rule.Effect.REJECT),
            Rule.accept(Expr.zeroOrMore(new Expr.Chars(alphabet))));
    return Determinizer.determinize(new Nfa(Program.of(rules)), mostStates)
        .map(dfa -> new Expr.Complement(body, alphabet, toGraph(dfa), -1));
  }

  private static StateGraph toGraph(Dfa dfa) {
    List<StateGraph.State> states = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      Map<Integer, CharSet.Builder> byTarget = new TreeMap<>();
      for (int c = 0; c < dfa.classes().size(); c++) {
        int target = dfa.next(state, c);
        if (dfa.outcome(target) == Program.MATCH || !dfa.isSettled(target)) {
          byTarget
              .computeIfAbsent(target, unused -> new CharSet.Builder())
              .add(dfa.classes().get(c));
        }
      }
      List<StateGraph.Edge> edges = new ArrayList<>();
      byTarget.forEach((target, set) -> edges.add(new StateGraph.Edge(set.build(), target)));
      states.add(new StateGraph.State(dfa.outcome(state) == Program.MATCH, List.copyOf(edges)));
    }
    return new StateGraph(List.copyOf(states));
  }
}
