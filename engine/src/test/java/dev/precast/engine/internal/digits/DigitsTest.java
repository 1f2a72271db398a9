package dev.precast.engine.internal.digits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Exprs.numbers;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.precast.engine.internal.expr.Expr;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a range to its digit patterns, larger numbers first. */
class DigitsTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(numbers(7, 7, 1, 0), "\"7\""),
        arguments(numbers(1, 999, 1, 0), "[1-9] [0-9]{0,2}"),
        arguments(
            numbers(17, 342, 1, 0),
            "(\"34\" [0-2] | \"3\" [0-3] [0-9] | [1-2] [0-9]{2,2} | [2-9] [0-9] | \"1\" [7-9])"),
        arguments(numbers(1, 12, 1, 2), "(\"1\" [0-2] | \"0\" [1-9])"),
        arguments(numbers(-5, 5, 1, 0), "(\"-\"{0,1} [1-5] | \"0\")"),
        arguments(numbers(10, 95, 5, 0), "[1-9] [05]"),
        arguments(numbers(0, 96, 4, 2), "([02468] [048] | [13579] [26])"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void spellsARange(Expr.Numbers numbers, String printed) {
    assertThat(Digits.of(numbers).toString()).isEqualTo(printed);
  }
}
