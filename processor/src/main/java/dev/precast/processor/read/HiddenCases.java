package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.processor.analysis.Reachability;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reports the cases of a switch that no text reaches.
 *
 * <p>Take {@code img/**} and then {@code img/logo.png}. On its own, the second gives the example
 * {@code img/logo.png}. The whole switch takes that text to the first case, so the second is
 * suspect, and only then is the whole automaton searched for any text that reaches it.
 *
 * @param outcomes those of {@link SwitchCase#programOf} for the cases
 */
record HiddenCases(List<SwitchCase> cases, Reachability outcomes, Findings findings) {
  void check(@Nullable AnnotationUse otherwise) {
    for (int i = 0; i < cases.size(); i++) {
      checkCase(cases.get(i), i + 1);
    }
    SwitchCase winner = otherwise == null ? null : hiderOf(Program.NO_MATCH, "");
    if (otherwise != null && winner != null) {
      findings.add(
          AnnotationError.UNREACHABLE_OTHERWISE.at(otherwise.location(), winner.constant(), ""));
    }
  }

  private void checkCase(SwitchCase suspect, int outcome) {
    Location when = suspect.when().location();
    Reachability alone = new Reachability(SwitchCase.programOf(List.of(suspect)));
    Optional<String> example = alone.exampleOf(1);
    if (example.isEmpty()) {
      if (alone.isUnreachable(1)) {
        findings.add(MatchChecks.matchesNothing(when, suspect.patterns(), Fix.OTHER_PATTERN));
      }
      return;
    }
    SwitchCase winner = hiderOf(outcome, example.get());
    if (winner != null) {
      Finding error = AnnotationError.UNREACHABLE_CASE.at(when, winner.constant(), example.get());
      findings.add(wouldHide(suspect, winner) ? error.withFix(Fix.REMOVE_CASE) : error);
    }
  }

  /** Returns the case that takes the example, if no text at all has the outcome. */
  private @Nullable SwitchCase hiderOf(int outcome, String example) {
    int winner = outcomes.outcomeOf(example);
    return winner != outcome && outcomes.isUnreachable(outcome) ? cases.get(winner - 1) : null;
  }

  /** Whether moving one case above the other would only turn the error around. */
  private static boolean wouldHide(SwitchCase moved, SwitchCase other) {
    return new Reachability(SwitchCase.programOf(List.of(moved, other))).isUnreachable(2);
  }
}
