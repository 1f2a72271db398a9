package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.syntax.GlobNode;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;

/**
 * What a glob allows between two slashes.
 *
 * @param name the names that it matches, with all guards; nothing for a plain globstar
 * @param body the same without guards
 * @param hidden the hidden names that it matches by spelling their dot, where wildcards skip them
 * @param globstar whether it can stand for any number of directories
 */
public record Segment(SegmentSyntax syntax, Expr name, Expr body, Expr hidden, boolean globstar) {

  /**
   * Returns the number of wildcards, brackets and groups. A globstar, being less specific, is two.
   */
  public int wildcards() {
    return isPlainGlobstar() ? 2 : syntax.wildcards();
  }

  public boolean wild() {
    return wildcards() > 0;
  }

  /** Whether it can be a dot, which names the directory that it is in. */
  public boolean skippable() {
    return syntax.canBe(Special.DOT);
  }

  public boolean canBeEmpty() {
    return syntax.canBe(Special.EMPTY);
  }

  public boolean startsWithStar() {
    return !syntax.nodes().isEmpty() && syntax.nodes().get(0) instanceof GlobNode.Star;
  }

  /** Whether this is {@code **} and nothing else. */
  public boolean isPlainGlobstar() {
    return globstar && name.isNothing();
  }

  /** Whether it can match a name that a globstar does not. */
  boolean beyondGlobstar() {
    return !hidden.isNothing() || skippable() || syntax.canBe(Special.DOT_DOT);
  }
}
