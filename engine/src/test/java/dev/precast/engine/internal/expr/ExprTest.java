package dev.precast.engine.internal.expr;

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

import dev.precast.engine.internal.error.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the factories make of their arguments. */
class ExprTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(concat(text("a"), text(""), text("b")), "\"ab\""),
        arguments(concat(concat(chars("ab"), text("c")), text("d")), "[a-b] \"cd\""),
        arguments(concat(text("a"), choice()), "<NOTHING>"),
        arguments(choice(anyOf("a", "b"), choice(), text("a")), "(\"a\" | \"b\" | \"a\")"),
        arguments(chars("a"), "\"a\""),
        arguments(repeat(text("a"), 1, 1), "\"a\""),
        arguments(repeat(text("a"), 0, 0), "\"\""),
        arguments(optional(choice()), "\"\""),
        arguments(zeroOrMore(concat(text("a"), chars("xz"))), "(\"a\" [xz]){0,}"),
        arguments(concat(numbers(1, 10, 4, 2), letters('c', 'a')), "{01..09..4} {c..a}"),
        arguments(concat(guard(Lookahead.NOT_HIDDEN), not(text("a"))), "<NOT_HIDDEN> !(\"a\")"),
        arguments(Factoring.byText(anyOf("ab", "ac").alternatives()), "(\"ab\" | \"ac\")"),
        arguments(
            Factoring.byCharacter(anyOf("ab", "x", "ac").alternatives()),
            "(\"a\" (\"b\" | \"c\") | \"x\")"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void isBuiltInItsSimplestForm(Expr expr, String printed) {
    assertThat(expr.toString()).isEqualTo(printed);
  }

  @Test
  void equalityIgnoresWhereANodeWasWritten() {
    Source elsewhere = new Source("xyz", 2);
    Expr.Complement complement = not(text("a"));
    List<Expr> here = List.of(numbers(1, 9, 2, 0), complement);
    List<Expr> there =
        List.of(
            numbers(1, 9, 2, 0).at(elsewhere),
            new Expr.Complement(text("a"), complement.alphabet(), complement.tail(), elsewhere));

    assertThat(there).isEqualTo(here);
    assertThat(there.hashCode()).isEqualTo(here.hashCode());
    assertThat(complement.withTail(1)).isNotEqualTo(complement);
  }
}
