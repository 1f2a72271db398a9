package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Rewrites the loops on which a backtracking engine would take exponential time: those that can
 * match one text in two ways. A regex that is made from a DFA never can.
 */
public final class AmbiguousLoops {
  /** So few rounds cost at most a small power of the text's length. */
  private static final int MOST_HARMLESS_ROUNDS = 3;

  /** Beyond these, the regex of a DFA is of no use to anyone. */
  private static final int MOST_STATES = 2_000;

  private static final int LONGEST_REGEX = 60_000;

  private final String pattern;
  private final IdentityHashMap<Expr, Expr> rewritten = new IdentityHashMap<>();

  private AmbiguousLoops(String pattern) {
    this.pattern = pattern;
  }

  /**
   * Returns an expression for the same texts without such loops, or refuses the template.
   *
   * @param pattern what a refusal quotes
   */
  public static Expr remove(Expr expr, String pattern) {
    return new AmbiguousLoops(pattern).rewrite(expr);
  }

  private Expr rewrite(Expr expr) {
    Expr result = rewritten.get(expr);
    if (result != null) {
      return result;
    }
    if (expr instanceof Expr.Repeat loop) {
      result =
          loop.max() <= MOST_HARMLESS_ROUNDS
              ? Expr.repeat(rewrite(loop.body()), loop.min(), loop.max())
              : rewriteLoop(loop);
    } else if (expr instanceof Expr.Concat || expr instanceof Expr.Choice) {
      List<Expr> children = new ArrayList<>();
      for (Expr child : expr.children()) {
        children.add(rewrite(child));
      }
      result = expr instanceof Expr.Choice ? Expr.choice(children) : Expr.concat(children);
    } else if (expr instanceof Expr.Complement) {
      // Its regex comes from a DFA too, and grows exponentially for a path with a length.
      result = byDfa(expr).orElseThrow(this::refusal);
    } else {
      result = expr;
    }
    rewritten.put(expr, result);
    return result;
  }

  private Expr rewriteLoop(Expr.Repeat loop) {
    if (loop.body() instanceof Expr.Chars
        || PathCounter.isUnambiguous(Expr.zeroOrMore(loop.body()))) {
      return loop;
    }
    return byDfa(loop.body())
        .filter(body -> PathCounter.isUnambiguous(Expr.zeroOrMore(body)))
        .map(body -> Expr.repeat(body, loop.min(), loop.max()))
        .or(() -> byDfa(loop))
        .orElseThrow(this::refusal);
  }

  private PatternException refusal() {
    return TemplateError.NO_REGEX.at(Source.of(pattern));
  }

  private Optional<Expr> byDfa(Expr expr) {
    try {
      return Determinizer.determinize(Nfa.of(Program.of(List.of(Rule.accept(expr)))), MOST_STATES)
          .map(dfa -> StateElimination.toExpr(dfa, pattern))
          .filter(result -> RegexWriter.write(result, pattern).length() <= LONGEST_REGEX);
    } catch (PatternException tooLarge) {
      return Optional.empty();
    }
  }
}
