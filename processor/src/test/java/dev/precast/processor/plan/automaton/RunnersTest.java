package dev.precast.processor.plan.automaton;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.runtime.automaton.DfaRunner;
import dev.precast.engine.internal.runtime.automaton.NfaRunner;
import dev.precast.engine.internal.runtime.automaton.Runner;
import dev.precast.engine.internal.runtime.automaton.RunnerChain;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs packed automata on every region of a text, also those that part a surrogate pair. */
class RunnersTest {
  private static final String TEXT = "xa😀aéb😀aa\ud83dba😀😀b";

  /** {@code .*a.b?}, where only the dots can be half of a pair. */
  private static final Program PROGRAM =
      Program.of(
          List.of(
              Rule.accept(
                  Expr.concat(
                      Expr.zeroOrMore(Expr.oneOf(CharSet.ALL)),
                      new Expr.Text("a"),
                      Expr.oneOf(CharSet.of("😀").complement()),
                      Expr.optional(new Expr.Text("b"))))));

  private static final Pattern REGEX = Pattern.compile("(?s).*a[^😀]b?");

  @Test
  void aTable() {
    Pass.Table table = (Pass.Table) PassPlanner.plan(PROGRAM).passes().get(0);

    assertReadsRegions(
        new DfaRunner(
            table.rows(),
            table.settledRows(),
            table.startRow(),
            table.columns(),
            table.stretches(),
            table.packed()));
  }

  @Test
  void aSimulation() {
    Pass.Simulation nfa = NfaPacker.pack(Nfa.of(PROGRAM));

    assertReadsRegions(new NfaRunner(nfa.start(), nfa.matched(), nfa.missed(), nfa.packed()));
  }

  @Test
  void aChainJumpsUntilAPassDecides() {
    RunnerChain chain =
        new RunnerChain(
            /* firstJump= */ 10,
            (text, start, end) -> end - start,
            (text, start, end) -> 10,
            (text, start, end) -> text.charAt(start) == 'x' ? 9 : 11);

    assertThat(chain.run(TEXT, 0, 5)).isEqualTo(9);
    assertThat(chain.run(TEXT, 1, 5)).isEqualTo(4);
  }

  private static void assertReadsRegions(Runner runner) {
    for (int start = 0; start <= TEXT.length(); start++) {
      for (int end = start; end <= TEXT.length(); end++) {
        assertWithMessage("from %s to %s", start, end)
            .that(runner.run(TEXT, start, end) == Passes.MATCH)
            .isEqualTo(REGEX.matcher(TEXT.substring(start, end)).matches());
      }
    }
  }
}
