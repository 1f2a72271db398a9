package dev.precast.engine.internal.automaton;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.internal.expr.Expr.choice;
import static dev.precast.engine.internal.expr.Expr.concat;
import static dev.precast.engine.internal.expr.Expr.repeat;
import static dev.precast.engine.internal.expr.Expr.zeroOrMore;
import static dev.precast.engine.testing.Exprs.anyOf;
import static dev.precast.engine.testing.Exprs.guard;
import static dev.precast.engine.testing.Exprs.not;
import static dev.precast.engine.testing.Exprs.numbers;
import static dev.precast.engine.testing.Exprs.text;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.testing.FixedSeed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a tree to its NFA. It prints as its start, and then each state. */
class NfaTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(text("ab"), "start 3; 1: accept rule 0; 2: [b] 1; 3: [a] 2"),
        arguments(choice(), "start 0; 1: accept rule 0"),
        arguments(anyOf("a", "b"), "start 4; 1: accept rule 0; 2: [a] 1; 3: [b] 1; 4: fork 2 3"),
        arguments(
            concat(text("a"), zeroOrMore(text("b"))),
            "start 4; 1: accept rule 0; 2: fork 1 3; 3: [b] 2; 4: [a] 2"),
        arguments(
            repeat(text("a"), 1, Expr.Repeat.UNBOUNDED),
            "start 3; 1: accept rule 0; 2: fork 1 3; 3: [a] 2"),
        arguments(numbers(10, 29, 1, 0), "start 3; 1: accept rule 0; 2: [0-9] 1; 3: [1-2] 2"),
        arguments(guard(Lookahead.END), "start 2; 1: accept rule 0; 2: guard END 1"),
        arguments(
            not(choice()), "start 2; 1: accept rule 0; 2: fork 1 4; 3: fork 0 0; 4: [a-b] 2"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void buildsATree(Expr expr, String printed) {
    Nfa nfa = Nfa.of(Program.of(List.of(Rule.accept(expr))));

    String states =
        IntStream.range(Nfa.DEAD + 1, nfa.size())
            .mapToObj(state -> "; " + state + ": " + describe(nfa, state))
            .collect(joining());
    assertThat("start " + nfa.start() + states).isEqualTo(printed);
  }

  private static String describe(Nfa nfa, int state) {
    int next = nfa.successor(state);
    int argument = nfa.argument(state);
    return switch (nfa.kind(state)) {
      case READ -> nfa.set(state) + " " + next;
      case FORK -> "fork " + next + " " + argument;
      case GUARD -> "guard " + withMask(argument) + " " + next;
      case ACCEPT -> "accept rule " + argument;
    };
  }

  private static Lookahead withMask(int mask) {
    return Stream.of(Lookahead.values())
        .filter(test -> test.mask() == mask)
        .findAny()
        .orElseThrow();
  }

  @Test
  void aLongListSharesBeginningsAndEndings() {
    Expr star = zeroOrMore(text("-"));
    List<Rule> rules =
        IntStream.range(0, 20)
            .mapToObj(i -> Rule.accept(concat(text("src" + (char) ('A' + i)), star, text("end"))))
            .toList();

    Nfa nfa = Nfa.of(Program.of(rules));

    assertThat(
            IntStream.range(1, nfa.size())
                .filter(state -> nfa.kind(state) == Nfa.Kind.READ)
                .count())
        .isEqualTo("src".length() + 20 + "-end".length());
  }

  /** The rules overlap, repeat, and go on alike for longer than beginnings are shared. */
  @Test
  void eachRuleOfALongListMatchesAsItsRegexDoes() {
    Random random = new Random(FixedSeed.SEED);
    List<String> regexes = List.of("a", "b", "ab", "aaaaaaa", "a*", "(?:a|b)");
    List<Expr> exprs =
        List.of(
            text("a"),
            text("b"),
            text("ab"),
            text("aaaaaaa"),
            zeroOrMore(text("a")),
            anyOf("a", "b"));
    List<Pattern> expected = new ArrayList<>();
    List<Program.Case> cases = new ArrayList<>();
    for (int rule = 0; rule < 500; rule++) {
      List<Integer> parts = random.ints(random.nextInt(5), 0, exprs.size()).boxed().toList();
      expected.add(Pattern.compile(parts.stream().map(regexes::get).collect(joining())));
      Expr expr = concat(parts.stream().map(exprs::get).toList());
      cases.add(new Program.Case(List.of(Rule.accept(expr)), Program.MATCH));
    }
    Automaton automaton = new Automaton(new Program(cases, Program.NO_MATCH));

    for (int i = 0; i < 300; i++) {
      String text = random.ints(random.nextInt(5), 0, 4).mapToObj(regexes::get).collect(joining());
      Verdict verdict = automaton.run(text);
      assertWithMessage(text)
          .that(IntStream.range(0, cases.size()).mapToObj(verdict::matched).toList())
          .isEqualTo(expected.stream().map(regex -> regex.matcher(text).matches()).toList());
    }
  }
}
