package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Optional;

/**
 * What a glob allows between two slashes.
 *
 * @param name the names that it matches, with all guards; nothing for a plain globstar
 * @param body the same without guards
 * @param globstar whether it can stand for any number of directories
 * @param wildcards the number of its wildcards, brackets and groups
 * @param startsWithStar whether its first token is a plain star
 * @param skippable whether it can be a dot, which names the directory that it is in
 * @param beyondGlobstar whether it can match a name that a globstar does not
 */
public record Segment(
    Expr name,
    Expr body,
    boolean globstar,
    int wildcards,
    boolean startsWithStar,
    boolean skippable,
    boolean beyondGlobstar) {
  public boolean wild() {
    return wildcards > 0;
  }

  /** Returns the names, if they are literal and no more than {@code limit}. */
  public Optional<List<String>> literalNames(int limit) {
    return wild() ? Optional.empty() : Values.listIfSmall(body, limit);
  }

  /** Whether this is {@code **} and nothing else. */
  public boolean isPlainGlobstar() {
    return globstar && name.isNothing();
  }
}
