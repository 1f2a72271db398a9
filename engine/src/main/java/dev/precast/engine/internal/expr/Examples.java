package dev.precast.engine.internal.expr;

import java.util.List;

/**
 * Makes up a readable text for an expression: for a list, its first value. It ignores guards, so
 * callers test the result.
 */
public final class Examples {
  private Examples() {}

  public static String of(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return text.value();
    } else if (expr instanceof Expr.Chars chars) {
      int low = chars.set().low(0);
      boolean cases = chars.set().equals(CaseFolding.casesOf(low));
      return Character.toString(cases ? CaseFolding.fold(low) : chars.set().plainestMember());
    } else if (expr instanceof Expr.Numbers numbers) {
      return numbers.spelling().spell(numbers.values().first());
    } else if (expr instanceof Expr.Letters letters) {
      return Character.toString((int) letters.values().first());
    } else if (expr instanceof Expr.Concat concat) {
      StringBuilder example = new StringBuilder();
      for (Expr part : concat.parts()) {
        example.append(of(part));
      }
      return example.toString();
    } else if (expr instanceof Expr.Choice choice) {
      return choice.isNothing() ? "" : of(choice.alternatives().get(0));
    } else if (expr instanceof Expr.Repeat repeat) {
      // Once reads best, except for the "./" that a path may start with.
      List<Expr> parts = repeat.body().parts();
      boolean isLeadingDot = parts.size() > 1 && parts.get(0).equals(new Expr.Text("."));
      return repeat.min() == 0 && isLeadingDot ? "" : of(repeat.body());
    }
    return expr instanceof Expr.Complement ? "x" : "";
  }
}
