package dev.precast.processor.model;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.ListVisitor;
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

  private static Expr mapTexts(Expr expr, Function<String, Expr> mapping) {
    return expr.accept(new TextMapper(mapping));
  }

  /** Replaces each text and letter in a list. Numbers stay, as those of braces have no case. */
  private record TextMapper(Function<String, Expr> mapping) implements ListVisitor<Expr> {
    @Override
    public Expr text(Expr.Text text) {
      return mapping.apply(text.value());
    }

    @Override
    public Expr numbers(Expr.Numbers numbers) {
      return numbers;
    }

    @Override
    public Expr letters(Expr.Letters letters) {
      List<Expr> mapped = new ArrayList<>();
      for (long i = 0; i <= letters.values().lastIndex(); i++) {
        mapped.add(mapping.apply(Character.toString((int) letters.values().get(i))));
      }
      return Expr.choice(mapped);
    }

    @Override
    public Expr concat(Expr.Concat concat) {
      return Expr.concat(mapAll(concat.parts()));
    }

    @Override
    public Expr choice(Expr.Choice choice) {
      return Expr.choice(mapAll(choice.alternatives()));
    }

    private List<Expr> mapAll(List<Expr> children) {
      List<Expr> mapped = new ArrayList<>();
      for (Expr child : children) {
        mapped.add(child.accept(this));
      }
      return mapped;
    }
  }
}
