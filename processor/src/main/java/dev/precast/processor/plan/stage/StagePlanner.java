package dev.precast.processor.plan.stage;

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
public final class StagePlanner {
  // Not in Stages: shading leaves the engine's old name in a class that takes only a constant.
  static final int MATCH = Program.MATCH;

  private StagePlanner() {}

  public static Stages plan(Program program) {
    int firstJump = firstJump(program);
    List<Stage> stages = new ArrayList<>();
    addStages(program, firstJump, stages);
    return new Stages(List.copyOf(stages), firstJump);
  }

  /** Returns one table for the whole program, unless that is over budget. */
  public static Optional<Stages> oneTable(Program program) {
    return TableBudget.determinize(Nfa.of(program))
        .map(dfa -> new Stages(List.of(TablePacker.pack(dfa)), firstJump(program)));
  }

  private static int firstJump(Program program) {
    return 1 + program.cases().stream().mapToInt(Program.Case::accepted).max().orElse(0);
  }

  private static void addStages(Program program, int firstJump, List<Stage> stages) {
    Nfa nfa = Nfa.of(program);
    Optional<Dfa> table = TableBudget.determinize(nfa);
    if (table.isPresent()) {
      stages.add(TablePacker.pack(table.get()));
    } else if (program.rules().size() == 1) {
      stages.add(FlatNfa.of(nfa));
    } else {
      Splitting halves = new Splitting(program);
      addStages(halves.second(), firstJump, stages);
      addStages(halves.first(firstJump + stages.size() - 1), firstJump, stages);
    }
  }
}
