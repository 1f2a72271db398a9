package dev.precast.processor.plan.shape;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A wildcard that is only literal pieces with stars between them, so that {@code startsWith},
 * {@code indexOf} and {@code endsWith} can match it.
 *
 * @param pieces the text before, between and after the stars; just one if there is no star
 */
public record TextShape(List<String> pieces) {
  /** Returns the shape of a wildcard's expression, if it has one. */
  public static Optional<TextShape> of(Expr expr) {
    List<String> pieces = new ArrayList<>(List.of(""));
    for (Expr part : expr.parts()) {
      if (part instanceof Expr.Text text) {
        pieces.set(pieces.size() - 1, text.value());
      } else if (part instanceof Expr.Repeat) {
        pieces.add("");
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new TextShape(pieces));
  }

  /** Returns the wildcard again. */
  @Override
  public String toString() {
    return pieces.stream().map(Wildcard::escape).collect(joining("*"));
  }
}
