package dev.precast.engine.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a flat concatenation, joining neighbouring texts in linear time. */
public final class ConcatBuilder {
  private final List<Expr> parts = new ArrayList<>(4);

  /** The text after the last part. Most runs are one text, which then needs no builder. */
  private Expr.@Nullable Text lone;

  private @Nullable StringBuilder run;
  private boolean impossible;

  public void add(Expr part) {
    if (part instanceof Expr.Text text) {
      addText(text);
    } else if (part instanceof Expr.Concat concat) {
      List<Expr> inner = concat.parts();
      for (int i = 0; i < inner.size(); i++) {
        add(inner.get(i));
      }
    } else {
      flush();
      impossible |= part.isNothing();
      parts.add(part);
    }
  }

  public void addCodePoint(int codePoint) {
    run().appendCodePoint(codePoint);
  }

  /** Adds a character of a pattern, which must not join a neighbour into a surrogate pair. */
  public void addCharacter(int codePoint, boolean ignoreCase) {
    if (ignoreCase || CharSet.SURROGATES.contains(codePoint)) {
      add(Expr.oneOf(CaseFolding.casesOf(codePoint)));
    } else {
      addCodePoint(codePoint);
    }
  }

  /** Ends the use of this builder. */
  public Expr build() {
    flush();
    if (impossible) {
      return Expr.Choice.NOTHING;
    }
    return switch (parts.size()) {
      case 0 -> Expr.Text.EMPTY;
      case 1 -> parts.get(0);
      // A pair takes half the memory this way, and an awkward step makes a million of them.
      case 2 -> new Expr.Concat(List.of(parts.get(0), parts.get(1)));
      default -> new Expr.Concat(parts);
    };
  }

  private void addText(Expr.Text text) {
    if (lone == null && run == null) {
      lone = text.value().isEmpty() ? null : text;
    } else if (!text.value().isEmpty()) {
      run().append(text.value());
    }
  }

  private StringBuilder run() {
    if (run == null) {
      run = lone == null ? new StringBuilder() : new StringBuilder(lone.value());
      lone = null;
    }
    return run;
  }

  private void flush() {
    if (run != null || lone != null) {
      parts.add(lone != null ? lone : new Expr.Text(run().toString()));
      lone = null;
      run = null;
    }
  }
}
