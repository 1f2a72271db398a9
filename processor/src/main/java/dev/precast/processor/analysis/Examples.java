package dev.precast.processor.analysis;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lengths;
import java.util.stream.IntStream;

/** Makes up a readable text for an expression. It ignores guards, so callers test the result. */
public final class Examples {
  private static final String PLAIN_CHARACTERS = "abxyz1A_-";

  private Examples() {}

  public static String of(Expr expr) {
    StringBuilder out = new StringBuilder();
    append(out, expr);
    return out.toString();
  }

  /** Returns a member of a set that is not empty: a plain or visible one, if there is any. */
  public static int memberOf(CharSet set) {
    return IntStream.concat(PLAIN_CHARACTERS.chars(), IntStream.rangeClosed('!', '~'))
        .filter(set::contains)
        .findFirst()
        .orElse(set.low(0));
  }

  private static void append(StringBuilder out, Expr expr) {
    if (expr instanceof Expr.Text text) {
      out.append(text.value());
    } else if (expr instanceof Expr.Chars chars) {
      boolean cases = chars.set().equals(CaseFolding.casesOf(chars.set().low(0)));
      out.appendCodePoint(cases ? CaseFolding.fold(chars.set().low(0)) : memberOf(chars.set()));
    } else if (expr instanceof Expr.Numbers numbers) {
      numbers.spelling().append(out, numbers.values().first());
    } else if (expr instanceof Expr.Letters letters) {
      out.appendCodePoint((int) letters.values().first());
    } else if (expr instanceof Expr.Concat concat) {
      for (Expr part : concat.parts()) {
        append(out, part);
      }
    } else if (expr instanceof Expr.Choice && !expr.isNothing()) {
      append(out, expr.alternatives().get(0));
    } else if (expr instanceof Expr.Repeat repeat) {
      // Once reads best, except for fixed text such as the "./" that a path may start with.
      if (repeat.min() > 0 || Lengths.of(repeat.body()).max() != 2) {
        append(out, repeat.body());
      }
    } else if (expr instanceof Expr.Complement) {
      out.append('x');
    }
  }
}
