package dev.precast.engine.glob;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.List;
import java.util.stream.Stream;

/** Finds out in one pass which expressions of a list match a text. */
final class EachPattern {
  private EachPattern() {}

  /** Returns a program whose verdict tells of each expression by its index. */
  static Program of(Stream<Expr> exprs) {
    List<Program.Case> cases =
        exprs.map(expr -> new Program.Case(List.of(Rule.accept(expr)), Program.MATCH)).toList();
    return new Program(cases, Program.NO_MATCH);
  }
}
