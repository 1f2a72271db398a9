package dev.precast.processor.analysis;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Examples;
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
        .or(() -> table().flatMap(dfa -> dfa.shortestText(outcome)));
  }

  private Optional<Dfa> table() {
    if (!tableBuilt) {
      table = TableBudget.determinize(Nfa.of(program)).orElse(null);
      tableBuilt = true;
    }
    return Optional.ofNullable(table);
  }
}
