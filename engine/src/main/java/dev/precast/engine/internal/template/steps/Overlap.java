package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Proves that languages share no text. They do not if the first that has a text is always the last
 * too, so that both orders give the same DFA.
 */
final class Overlap {
  private Overlap() {}

  /** Returns false too if that takes more than so many states. */
  static boolean areDisjoint(List<Expr> languages, int mostStates) {
    List<Program.Case> cases = new ArrayList<>();
    languages.forEach(
        each -> cases.add(new Program.Case(List.of(Rule.accept(each)), cases.size() + 1)));
    Optional<Dfa> forwards = dfaOf(List.copyOf(cases), mostStates);
    Collections.reverse(cases);
    return forwards.flatMap(dfa -> dfaOf(cases, mostStates).filter(dfa::isSameAs)).isPresent();
  }

  private static Optional<Dfa> dfaOf(List<Program.Case> cases, int mostStates) {
    try {
      return Determinizer.determinize(Nfa.of(new Program(cases, Program.NO_MATCH)), mostStates);
    } catch (PatternException tooLarge) {
      return Optional.empty();
    }
  }
}
