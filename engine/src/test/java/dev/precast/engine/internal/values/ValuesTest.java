package dev.precast.engine.internal.values;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.internal.expr.Expr.choice;
import static dev.precast.engine.internal.expr.Expr.concat;
import static dev.precast.engine.internal.expr.Expr.optional;
import static dev.precast.engine.testing.Exprs.anyOf;
import static dev.precast.engine.testing.Exprs.letters;
import static dev.precast.engine.testing.Exprs.numbers;
import static dev.precast.engine.testing.Exprs.text;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.precast.engine.internal.expr.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From a tree to its values, by each of the ways to get at them. */
class ValuesTest {
  static Stream<Arguments> rows() {
    return Stream.of(
        arguments(text("a"), "[a]"),
        arguments(letters('c', 'a'), "[c, b, a]"),
        arguments(numbers(-1, 10, 5, 2), "[-1, 04, 09]"),
        arguments(choice(text("x"), numbers(1, 2, 1, 0), text("x")), "[x, 1, 2, x]"),
        arguments(concat(anyOf("a", "ab"), anyOf("c", "bc")), "[ac, abc, abc, abbc]"),
        arguments(concat(text("v"), numbers(1, 2, 1, 0), anyOf("", "b")), "[v1, v1b, v2, v2b]"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void listsCountsAndFinds(Expr expr, String printed) {
    Values values = Values.of(expr, "");
    List<String> list = values.list(10);

    assertThat(list.toString()).isEqualTo(printed);
    assertThat(values.stream().toList()).isEqualTo(list);
    assertThat(Totals.of(expr).characters().intValue()).isEqualTo(String.join("", list).length());
    for (String value : list) {
      assertThat(values.indexOf(value)).isEqualTo(list.indexOf(value));
    }
    assertThat(values.indexOf("none")).isEqualTo(-1);
  }

  @Test
  void aTreeWithALoopIsNoList() {
    assertThat(Values.listIfSmall(concat(text("a"), optional(text("b"))), 10)).isEmpty();
  }
}
