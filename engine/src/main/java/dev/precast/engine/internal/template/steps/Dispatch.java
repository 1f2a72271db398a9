package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Tells the records of a sealed interface apart by one DFA. They overlap nowhere if the first that
 * matches a text is always the last too, so that both orders give the same DFA.
 */
final class Dispatch {
  private static final int MOST_STATES = 60_000;

  private Dispatch() {}

  /** Returns the program, unless two records overlap or it is too large to tell. */
  static Optional<Program> of(Node.Union union, Languages languages) {
    List<Program.Case> cases = new ArrayList<>();
    for (Node.Capture member : union.members()) {
      Rule rule = new Rule(languages.exprOf(member), Rule.Effect.ACCEPT, member.source());
      cases.add(new Program.Case(List.of(rule), member.tag() + 1));
    }
    Program program = new Program(List.copyOf(cases), Program.NO_MATCH);
    Collections.reverse(cases);
    return dfaOf(program)
        .flatMap(first -> dfaOf(new Program(cases, Program.NO_MATCH)).filter(first::isSameAs))
        .map(last -> program);
  }

  private static Optional<Dfa> dfaOf(Program program) {
    return Determinizer.determinize(Nfa.of(program), MOST_STATES);
  }
}
