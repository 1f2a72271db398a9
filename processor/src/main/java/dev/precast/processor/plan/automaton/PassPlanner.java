package dev.precast.processor.plan.automaton;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.processor.analysis.TableBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plans one table for a program if that fits the budget, else one for each half of the rules, and
 * so on. A single rule that is too much for a table is simulated.
 *
 * <p>Of the wildcards {@code id-??} and {@code *a} with 24 {@code ?}, the second needs millions of
 * DFA states. So the first gets a table, whose outcome for a miss leads on to a simulation of the
 * second.
 */
public final class PassPlanner {
  // Not in Passes: shading leaves the engine's old name in a class that takes only a constant.
  static final int MATCH = Program.MATCH;

  private PassPlanner() {}

  public static Passes plan(Program program) {
    int firstJump = firstJump(program);
    List<Pass> passes = new ArrayList<>();
    addPasses(program, firstJump, passes);
    return new Passes(List.copyOf(passes), firstJump);
  }

  /** Returns one table for the whole program, unless that is over budget. */
  public static Optional<Passes> oneTable(Program program) {
    return TableBudget.determinize(Nfa.of(program))
        .map(dfa -> new Passes(List.of(DfaPacker.pack(dfa)), firstJump(program)));
  }

  private static int firstJump(Program program) {
    return 1 + program.cases().stream().mapToInt(Program.Case::accepted).max().orElse(0);
  }

  private static void addPasses(Program program, int firstJump, List<Pass> passes) {
    Nfa nfa = Nfa.of(program);
    Optional<Dfa> table = TableBudget.determinize(nfa);
    if (table.isPresent()) {
      passes.add(DfaPacker.pack(table.get()));
    } else if (program.rules().size() == 1) {
      passes.add(NfaPacker.pack(nfa));
    } else {
      Splitting halves = new Splitting(program);
      addPasses(halves.second(), firstJump, passes);
      addPasses(halves.first(firstJump + passes.size() - 1), firstJump, passes);
    }
  }
}
