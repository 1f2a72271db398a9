package dev.precast.processor.plan.automaton;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Halves a program whose table is too large.
 *
 * <p>A loop with text on both sides, as in {@code lib/*.a}, has to be remembered while the other
 * patterns go on, which copies all their states. So such rules are kept apart from the plain ones,
 * which share a table well however many they are.
 */
final class Splitting {
  private final Program program;
  private final List<Rule> rules;
  private final int cut;

  Splitting(Program program) {
    this.program = program;
    this.rules = program.cases().size() > 1 ? List.of() : sortedByTangle(program.rules());
    this.cut = program.cases().size() > 1 ? program.cases().size() / 2 : cutNearMiddle(rules);
  }

  /** Returns the part that runs first, whose outcome is {@code goOn} if the other decides. */
  Program first(int goOn) {
    if (program.cases().size() > 1) {
      return new Program(program.cases().subList(0, cut), goOn);
    }
    Program.Case only = program.cases().get(0);
    int rejected = only.rejected() == Program.NEXT_CASE ? program.otherwise() : only.rejected();
    return new Program(
        List.of(new Program.Case(rules.subList(0, cut), only.accepted(), rejected)), goOn);
  }

  Program second() {
    List<Program.Case> cases = program.cases();
    if (cases.size() > 1) {
      return new Program(cases.subList(cut, cases.size()), program.otherwise());
    }
    Program.Case only = cases.get(0);
    Program.Case rest =
        new Program.Case(rules.subList(cut, rules.size()), only.accepted(), only.rejected());
    return new Program(List.of(rest), program.otherwise());
  }

  /** Neighbours with the same effect decide alike in any order. */
  private static List<Rule> sortedByTangle(List<Rule> rules) {
    List<Rule> sorted = new ArrayList<>(rules);
    for (int start = 0, end = 1; end <= rules.size(); end++) {
      if (end == rules.size() || rules.get(end).effect() != rules.get(start).effect()) {
        sorted.subList(start, end).sort(Comparator.comparingInt(Splitting::blowUpRisk));
        start = end;
      }
    }
    return sorted;
  }

  /** Cuts where the tangle changes, if it does. */
  private static int cutNearMiddle(List<Rule> rules) {
    int middle = rules.size() / 2;
    return IntStream.range(1, rules.size())
        .filter(i -> blowUpRisk(rules.get(i)) != blowUpRisk(rules.get(i - 1)))
        .boxed()
        .min(Comparator.comparingInt(i -> Math.abs(i - middle)))
        .orElse(middle);
  }

  /** Returns 0 if no loop has text on both sides, and else the number of loops before text. */
  private static int blowUpRisk(Rule rule) {
    int loops = 0;
    int loopsBeforeFirstText = -1;
    int loopsBeforeLastText = -1;
    for (Expr part : rule.expr().parts()) {
      if (part instanceof Expr.Repeat || part instanceof Expr.Complement) {
        loops++;
      } else if (!(part instanceof Expr.Guard)) {
        loopsBeforeFirstText = loopsBeforeFirstText < 0 ? loops : loopsBeforeFirstText;
        loopsBeforeLastText = loops;
      }
    }
    return loopsBeforeLastText == loopsBeforeFirstText ? 0 : loopsBeforeLastText;
  }
}
