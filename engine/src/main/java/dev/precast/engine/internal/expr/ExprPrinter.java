package dev.precast.engine.internal.expr;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.number.Progression;
import java.util.function.LongFunction;

/** Prints a tree for tests and debugging, as in {@code ("a" | "b") [0-9]{1,} <END>}. */
final class ExprPrinter implements Expr.Visitor<String> {
  private static final ExprPrinter INSTANCE = new ExprPrinter();

  private ExprPrinter() {}

  static String print(Expr expr) {
    return expr.accept(INSTANCE);
  }

  @Override
  public String text(Expr.Text text) {
    return '"' + Wording.visible(text.value()) + '"';
  }

  @Override
  public String chars(Expr.Chars chars) {
    return chars.set().toString();
  }

  @Override
  public String numbers(Expr.Numbers numbers) {
    return sequence(numbers.values(), numbers.spelling()::spell);
  }

  @Override
  public String letters(Expr.Letters letters) {
    return sequence(letters.values(), letter -> Character.toString((int) letter));
  }

  @Override
  public String concat(Expr.Concat concat) {
    return concat.parts().stream().map(ExprPrinter::print).collect(joining(" "));
  }

  @Override
  public String choice(Expr.Choice choice) {
    return choice.isNothing()
        ? "<NOTHING>"
        : choice.alternatives().stream().map(ExprPrinter::print).collect(joining(" | ", "(", ")"));
  }

  @Override
  public String repeat(Expr.Repeat repeat) {
    String body = print(repeat.body());
    String max = repeat.max() == Expr.Repeat.UNBOUNDED ? "" : Integer.toString(repeat.max());
    return (repeat.body().parts().size() > 1 ? "(" + body + ")" : body)
        + "{"
        + repeat.min()
        + ","
        + max
        + "}";
  }

  @Override
  public String guard(Expr.Guard guard) {
    return "<" + guard.test() + ">";
  }

  @Override
  public String complement(Expr.Complement complement) {
    return "!(" + print(complement.body()) + ")";
  }

  private static String sequence(Progression values, LongFunction<String> spell) {
    String step = values.step() == 1 ? "" : ".." + Long.toUnsignedString(values.step());
    return "{" + spell.apply(values.first()) + ".." + spell.apply(values.last()) + step + "}";
  }
}
