package dev.precast.processor.model;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Applies {@link CaseFolding} to texts and to lists of values. */
public final class Folding {
  private Folding() {}

  /** Returns the text that stands for all cases of {@code text}. */
  public static String fold(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.appendCodePoint(CaseFolding.fold(c)));
    return out.toString();
  }

  /** Returns a finite {@code expr} with each value folded, and still at its index. */
  public static Expr fold(Expr expr) {
    return mapTexts(expr, text -> new Expr.Text(fold(text)));
  }

  /** Returns an expression for the values of a finite {@code expr} in any case. */
  public static Expr anyCase(Expr expr) {
    return mapTexts(
        expr,
        text ->
            Expr.concat(
                text.codePoints().mapToObj(c -> Expr.oneOf(CaseFolding.casesOf(c))).toList()));
  }

  /** Replaces each text and letter in a list. Numbers stay, as those of braces have no case. */
  private static Expr mapTexts(Expr expr, Function<String, Expr> mapping) {
    if (expr instanceof Expr.Text text) {
      return mapping.apply(text.value());
    } else if (expr instanceof Expr.Numbers) {
      return expr;
    }
    List<Expr> mapped = new ArrayList<>();
    if (expr instanceof Expr.Letters letters) {
      for (long i = 0; i <= letters.values().lastIndex(); i++) {
        mapped.add(mapping.apply(Character.toString((int) letters.values().get(i))));
      }
    }
    for (Expr child : expr.children()) {
      mapped.add(mapTexts(child, mapping));
    }
    return expr instanceof Expr.Concat ? Expr.concat(mapped) : Expr.choice(mapped);
  }
}
