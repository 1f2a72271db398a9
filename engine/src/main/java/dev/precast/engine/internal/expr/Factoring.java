package dev.precast.engine.internal.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Pulls common beginnings out of alternatives. A thousand globs that start with a globstar then
 * share one, instead of running a thousand side by side.
 */
public final class Factoring {
  /** Alternatives have mostly parted by here, and it bounds the nesting that is added. */
  private static final int DEEPEST = 12;

  private Factoring() {}

  /** How much of a leading text has to agree. */
  private enum Unit {
    WHOLE_TEXT,
    CHARACTER
  }

  /**
   * Returns the same language, though not the same order of values. Texts stay whole, to be read.
   */
  public static Expr byText(List<Expr> alternatives) {
    return factor(alternatives, Unit.WHOLE_TEXT, 0);
  }

  /** Like {@link #byText}, but takes texts apart too, which suits an automaton. */
  public static Expr byCharacter(List<Expr> alternatives) {
    return factor(alternatives, Unit.CHARACTER, 0);
  }

  private static Expr factor(List<Expr> alternatives, Unit unit, int depth) {
    if (alternatives.size() == 1 || depth == DEEPEST) {
      return Expr.choice(alternatives);
    }
    List<List<Expr>> groups = new ArrayList<>();
    Map<Expr, List<Expr>> byText = new HashMap<>();
    IdentityHashMap<Expr, List<Expr>> byNode = new IdentityHashMap<>();
    for (Expr alternative : alternatives) {
      Expr head = head(alternative, unit);
      Map<Expr, List<Expr>> index = head instanceof Expr.Text ? byText : byNode;
      List<Expr> group = index.computeIfAbsent(head, unused -> new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(alternative);
    }
    List<Expr> factored = new ArrayList<>();
    for (List<Expr> group : groups) {
      Expr first = group.get(0);
      if (group.size() == 1 || first.isEmptyText()) {
        factored.add(first);
      } else {
        Expr head = head(first, unit);
        List<Expr> tails = group.stream().map(member -> tail(member, head)).toList();
        factored.add(Expr.concat(head, factor(tails, unit, depth + 1)));
      }
    }
    return Expr.choice(factored);
  }

  private static Expr head(Expr expr, Unit unit) {
    Expr first = expr.isEmptyText() ? expr : expr.parts().get(0);
    return unit == Unit.CHARACTER && first instanceof Expr.Text text && !text.isEmptyText()
        ? new Expr.Text(Character.toString(text.value().codePointAt(0)))
        : first;
  }

  private static Expr tail(Expr expr, Expr head) {
    List<Expr> parts = new ArrayList<>(expr.parts());
    parts.set(
        0,
        parts.get(0) instanceof Expr.Text text
            ? new Expr.Text(text.value().substring(((Expr.Text) head).value().length()))
            : Expr.Text.EMPTY);
    return Expr.concat(parts);
  }
}
