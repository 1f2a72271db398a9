package dev.precast.processor.analysis;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.Expr;

/** Makes up a readable text for an expression. It ignores guards, so callers test the result. */
public final class Examples implements Expr.Visitor<StringBuilder> {

  private final StringBuilder out = new StringBuilder();

  private Examples() {}

  public static String of(Expr expr) {
    return expr.accept(new Examples()).toString();
  }

  @Override
  public StringBuilder text(Expr.Text text) {
    return out.append(text.value());
  }

  @Override
  public StringBuilder chars(Expr.Chars chars) {
    boolean cases = chars.set().equals(CaseFolding.casesOf(chars.set().low(0)));
    return out.appendCodePoint(
        cases ? CaseFolding.fold(chars.set().low(0)) : chars.set().plainestMember());
  }

  @Override
  public StringBuilder numbers(Expr.Numbers numbers) {
    return out.append(numbers.spelling().spell(numbers.values().first()));
  }

  @Override
  public StringBuilder letters(Expr.Letters letters) {
    return out.appendCodePoint((int) letters.values().first());
  }

  @Override
  public StringBuilder concat(Expr.Concat concat) {
    for (Expr part : concat.parts()) {
      part.accept(this);
    }
    return out;
  }

  @Override
  public StringBuilder choice(Expr.Choice choice) {
    return choice.isNothing() ? out : choice.alternatives().get(0).accept(this);
  }

  @Override
  public StringBuilder repeat(Expr.Repeat repeat) {
    // Once reads best, except for the "./" that a path may start with.
    boolean isLeadingDot =
        repeat.body().parts().size() > 1 && repeat.body().parts().get(0).equals(new Expr.Text("."));
    return repeat.min() == 0 && isLeadingDot ? out : repeat.body().accept(this);
  }

  @Override
  public StringBuilder guard(Expr.Guard guard) {
    return out;
  }

  @Override
  public StringBuilder complement(Expr.Complement complement) {
    return out.append('x');
  }
}
