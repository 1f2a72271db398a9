package dev.precast.processor.plan.glob;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.parse.WildcardPattern;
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
    return WildcardPattern.piecesOf(expr).map(TextShape::new);
  }

  /** Returns the wildcard again. */
  @Override
  public String toString() {
    return pieces.stream().map(Wildcard::escape).collect(joining("*"));
  }
}
