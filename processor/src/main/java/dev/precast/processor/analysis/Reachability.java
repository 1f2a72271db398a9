package dev.precast.processor.analysis;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers which outcomes of a program some text leads to. A made-up example settles most questions;
 * the rest need the whole automaton, and get the benefit of the doubt if that is over budget.
 */
public final class Reachability {
  private final Program program;
  private final Automaton automaton;
  private boolean tableBuilt;
  private @Nullable Dfa table;

  public Reachability(Program program) {
    this.program = program;
    this.automaton = new Automaton(program);
  }

  public int outcomeOf(String text) {
    return automaton.run(text).outcome();
  }

  /** Returns whether it is certain that no text has the given outcome. */
  public boolean isUnreachable(int outcome) {
    return exampleOf(outcome).isEmpty() && table().isPresent();
  }

  /** Returns a text with the given outcome, if one is found. */
  public Optional<String> exampleOf(int outcome) {
    return program.cases().stream()
        .filter(each -> each.accepted() == outcome)
        .flatMap(each -> each.rules().stream())
        .map(rule -> Examples.of(rule.expr()))
        .filter(text -> outcomeOf(text) == outcome)
        .findFirst()
        .or(() -> table().flatMap(dfa -> shortestText(dfa, outcome)));
  }

  private Optional<Dfa> table() {
    if (!tableBuilt) {
      table = TableBudget.determinize(Nfa.of(program)).orElse(null);
      tableBuilt = true;
    }
    return Optional.ofNullable(table);
  }

  private static Optional<String> shortestText(Dfa dfa, int outcome) {
    int[] parents = new int[dfa.size()];
    int[] columns = new int[dfa.size()];
    // States are numbered breadth first, so each is first reached by a shortest path.
    for (int state = 0, unseen = 1; state < dfa.size(); state++) {
      if (dfa.outcome(state) == outcome) {
        StringBuilder reversed = new StringBuilder();
        for (int at = state; at != 0; at = parents[at]) {
          reversed.appendCodePoint(dfa.classes().get(columns[at]).plainestMember());
        }
        return Optional.of(reversed.reverse().toString());
      }
      for (int c = 0; c < dfa.classes().size(); c++) {
        if (dfa.next(state, c) == unseen) {
          parents[unseen] = state;
          columns[unseen++] = c;
        }
      }
    }
    return Optional.empty();
  }
}
