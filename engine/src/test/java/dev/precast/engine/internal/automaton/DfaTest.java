package dev.precast.engine.internal.automaton;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.internal.expr.Expr.concat;
import static dev.precast.engine.internal.expr.Expr.zeroOrMore;
import static dev.precast.engine.testing.Exprs.anyOf;
import static dev.precast.engine.testing.Exprs.chars;
import static dev.precast.engine.testing.Exprs.guard;
import static dev.precast.engine.testing.Exprs.not;
import static dev.precast.engine.testing.Exprs.text;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.expr.Rule;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a tree to its minimal DFA. State 1, which has failed, is not printed. */
class DfaTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(concat(text("a"), zeroOrMore(text("b"))), "0: [a] 2; 2 = 1: [b] 2"),
        arguments(anyOf("ac", "bc"), "0: [a-b] 2; 2: [c] 3; 3 = 1:"),
        arguments(
            concat(guard(Lookahead.NOT_HIDDEN), zeroOrMore(chars(".a"))),
            "0 = 1: [a] 2; 2 = 1: [.a] 2"),
        arguments(not(text("a")), "0 = 1: [a] 2, [b] 3; 2: [a-b] 3; 3 = 1: [a-b] 3"),
        arguments(not(not(text("a"))), "0: [a] 2; 2 = 1:"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void determinizesATree(Expr expr, String printed) {
    Dfa dfa = Determinizer.determinize(nfaOf(expr), 100).orElseThrow();

    assertThat(print(dfa)).isEqualTo(printed);
  }

  @Test
  void givesUpPastTheStatesAllowed() {
    // The start, one for each letter, and the one that has failed.
    assertThat(Determinizer.determinize(nfaOf(text("abc")), 5)).isPresent();
    assertThat(Determinizer.determinize(nfaOf(text("abc")), 4)).isEmpty();
  }

  /** Prints each state that can lead to a match, as in {@code 2 = 1: [a] 2, [b] 3}. */
  private static String print(Dfa dfa) {
    return IntStream.range(0, dfa.size())
        .filter(state -> state != dfa.deadState())
        .mapToObj(state -> describe(dfa, state))
        .collect(joining("; "));
  }

  private static String describe(Dfa dfa, int state) {
    String outcome = dfa.outcome(state) == Program.NO_MATCH ? "" : " = " + dfa.outcome(state);
    return dfa.edgesOf(state).stream()
        .map(edge -> " " + edge.set() + " " + edge.target())
        .collect(joining(",", state + outcome + ":", ""));
  }

  private static Nfa nfaOf(Expr expr) {
    return Nfa.of(Program.of(List.of(Rule.accept(expr))));
  }
}
