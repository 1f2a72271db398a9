package dev.precast.engine.internal.regex;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.internal.expr.Expr.choice;
import static dev.precast.engine.internal.expr.Expr.concat;
import static dev.precast.engine.internal.expr.Expr.optional;
import static dev.precast.engine.internal.expr.Expr.repeat;
import static dev.precast.engine.internal.expr.Expr.zeroOrMore;
import static dev.precast.engine.testing.Exprs.anyOf;
import static dev.precast.engine.testing.Exprs.chars;
import static dev.precast.engine.testing.Exprs.guard;
import static dev.precast.engine.testing.Exprs.letters;
import static dev.precast.engine.testing.Exprs.not;
import static dev.precast.engine.testing.Exprs.numbers;
import static dev.precast.engine.testing.Exprs.text;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.expr.Rule;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a tree to a regex that is safe to concatenate. */
class RegexWriterTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(text("a.b"), "a\\.b"),
        arguments(choice(), "[^\\s\\S]"),
        arguments(anyOf("ab", "c", "ab", "d"), "(?:ab|[cd])"),
        arguments(anyOf("ab", ""), "(?:ab)?"),
        arguments(letters('e', 'a'), "[a-e]"),
        arguments(zeroOrMore(numbers(1, 99, 1, 0)), "(?:[1-9][0-9]?)*"),
        arguments(optional(repeat(text("a"), 2, 3)), "(?:a{2,3})?"),
        arguments(guard(Lookahead.NOT_DOTS), "(?!\\.\\.?(?![^/]))"),
        arguments(not(text("a")).withTail(0), "(?!a(?![ab]))[ab]*"),
        arguments(not(concat(text("a"), zeroOrMore(chars("ab")))), "(?:b[ab]*)?"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void writesATree(Expr expr, String regex) {
    assertThat(RegexWriter.write(expr, "")).isEqualTo(regex);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void knowsWithoutAnAutomatonWhetherTheEmptyTextMatches(Expr expr, String regex) {
    assertThat(EmptyMatch.isAccepted(List.of(Rule.accept(expr)))).isEqualTo("".matches(regex));
  }
}
