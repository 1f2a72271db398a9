package dev.precast.engine.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** Builds a flat concatenation, joining neighbouring texts in linear time. */
public final class ConcatBuilder {
  private final List<Expr> parts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean impossible;

  public void add(Expr part) {
    if (part instanceof Expr.Text literal) {
      text.append(literal.value());
    } else if (part instanceof Expr.Concat concat) {
      for (Expr inner : concat.parts()) {
        add(inner);
      }
    } else {
      flush();
      impossible |= part.isNothing();
      parts.add(part);
    }
  }

  public void addCodePoint(int codePoint) {
    text.appendCodePoint(codePoint);
  }

  /** Adds a character of a pattern, which must not join a neighbour into a surrogate pair. */
  public void addCharacter(int codePoint, boolean ignoreCase) {
    if (ignoreCase || CharSet.SURROGATES.contains(codePoint)) {
      add(Expr.oneOf(CaseFolding.casesOf(codePoint)));
    } else {
      addCodePoint(codePoint);
    }
  }

  public Expr build() {
    flush();
    if (impossible) {
      return Expr.Choice.NOTHING;
    }
    return switch (parts.size()) {
      case 0 -> Expr.Text.EMPTY;
      case 1 -> parts.get(0);
      default -> new Expr.Concat(List.copyOf(parts));
    };
  }

  private void flush() {
    if (!text.isEmpty()) {
      parts.add(new Expr.Text(text.toString()));
      text.setLength(0);
    }
  }
}
