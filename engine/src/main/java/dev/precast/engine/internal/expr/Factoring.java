package dev.precast.engine.internal.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Pulls common beginnings out of alternatives. A thousand globs that start with a globstar then
 * share one, instead of running a thousand side by side.
 *
 * <p>{@code ab|ac|d} falls into the groups {@code ab|ac} and {@code d} by its heads. The tails of
 * the first are factored in turn, which gives {@code a(b|c)|d}.
 */
public final class Factoring {
  /** Alternatives have mostly parted by here, and it bounds the nesting that is added. */
  public static final int DEEPEST = 12;

  private Factoring() {}

  /** How much of a leading text has to agree. */
  private enum Unit {
    WHOLE_TEXT,
    CHARACTER
  }

  /** A place in a concatenation: after some parts, and some chars of the text that follows. */
  private record SplitPoint(int parts, int chars) {
    Expr before(Expr expr) {
      List<Expr> before = new ArrayList<>(expr.parts().subList(0, parts));
      before.add(new Expr.Text(textAt(expr.parts(), parts).substring(0, chars)));
      return Expr.concat(before);
    }

    Expr after(Expr expr) {
      List<Expr> after = new ArrayList<>(expr.parts().subList(parts, expr.parts().size()));
      if (chars > 0) {
        after.set(0, new Expr.Text(textAt(after, 0).substring(chars)));
      }
      return Expr.concat(after);
    }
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
    List<Expr> factored = new ArrayList<>();
    for (List<Expr> group : group(alternatives, each -> head(each, unit))) {
      Expr first = group.get(0);
      if (group.size() == 1 || first.isEmptyText()) {
        factored.add(first);
      } else {
        SplitPoint cut = endOfCommonStart(group, unit);
        List<Expr> tails = group.stream().map(cut::after).toList();
        factored.add(Expr.concat(cut.before(first), factor(tails, unit, depth + 1)));
      }
    }
    return Expr.choice(factored);
  }

  /** Groups the items whose heads are equal texts or the same node, in order of appearance. */
  public static <T> List<List<T>> group(List<T> items, Function<T, Expr> headOf) {
    List<List<T>> groups = new ArrayList<>();
    Map<Expr, List<T>> byText = new HashMap<>();
    IdentityHashMap<Expr, List<T>> byNode = new IdentityHashMap<>();
    for (T item : items) {
      Expr head = headOf.apply(item);
      Map<Expr, List<T>> index = head instanceof Expr.Text ? byText : byNode;
      List<T> group = index.computeIfAbsent(head, unused -> new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(item);
    }
    return groups;
  }

  /** Returns the first character of a leading text, or else the first part. */
  public static Expr head(Expr expr) {
    return head(expr, Unit.CHARACTER);
  }

  private static Expr head(Expr expr, Unit unit) {
    Expr first = expr.isEmptyText() ? expr : expr.parts().get(0);
    return unit == Unit.CHARACTER && first instanceof Expr.Text text && !text.isEmptyText()
        ? new Expr.Text(Character.toString(text.value().codePointAt(0)))
        : first;
  }

  /** Returns what is left of {@code expr}, which is not the empty text, after its head. */
  public static Expr tail(Expr expr, Expr head) {
    int chars = head instanceof Expr.Text text ? text.value().length() : 0;
    return new SplitPoint(chars == 0 ? 1 : 0, chars).after(expr);
  }

  /** Takes all that agrees at once, since each cut copies what comes after it. */
  private static SplitPoint endOfCommonStart(List<Expr> group, Unit unit) {
    List<Expr> first = group.get(0).parts();
    int parts = first.size();
    for (Expr member : group) {
      List<Expr> other = member.parts();
      int same = 0;
      while (same < Math.min(parts, other.size()) && agree(first.get(same), other.get(same))) {
        same++;
      }
      parts = same;
    }
    String text = unit == Unit.CHARACTER ? textAt(first, parts) : "";
    int chars = text.length();
    for (Expr member : group) {
      String other = textAt(member.parts(), parts);
      int same = 0;
      while (same < Math.min(chars, other.length())
          && text.codePointAt(same) == other.codePointAt(same)) {
        same += Character.charCount(text.codePointAt(same));
      }
      chars = same;
    }
    return new SplitPoint(parts, chars);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing shared trees by content can take forever.
  private static boolean agree(Expr one, Expr other) {
    return one == other || (one instanceof Expr.Text && one.equals(other));
  }

  private static String textAt(List<Expr> parts, int index) {
    return index < parts.size() && parts.get(index) instanceof Expr.Text text ? text.value() : "";
  }
}
