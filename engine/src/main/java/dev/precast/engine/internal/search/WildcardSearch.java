package dev.precast.engine.internal.search;

import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.parse.WildcardPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a few wildcards that are only literal pieces with stars between them. Immutable. */
public final class WildcardSearch {
  private final String first;
  private final String[] middle;

  /** Null if there is no star. */
  private final @Nullable String last;

  private final Rule.Effect effect;

  /** The rules that are asked if this one does not decide. */
  private final @Nullable WildcardSearch next;

  private WildcardSearch(List<String> pieces, Rule.Effect effect, @Nullable WildcardSearch next) {
    int stars = pieces.size() - 1;
    this.first = pieces.get(0);
    this.middle = pieces.subList(1, Math.max(1, stars)).toArray(String[]::new);
    this.last = stars == 0 ? null : pieces.get(stars);
    this.effect = effect;
    this.next = next;
  }

  /** Returns null if the patterns, which gave these rules, need an automaton. */
  public static @Nullable WildcardSearch of(List<String> patterns, List<Rule> rules) {
    if (!Searchable.test(patterns)) {
      return null;
    }
    WildcardSearch search = null;
    for (int i = rules.size() - 1; i >= 0; i--) {
      List<String> pieces = WildcardPattern.piecesOf(rules.get(i).expr()).orElse(null);
      if (pieces == null) {
        return null;
      }
      search = new WildcardSearch(pieces, rules.get(i).effect(), search);
    }
    return search;
  }

  public boolean matches(String text) {
    WildcardSearch rule = this;
    do {
      if (rule.hasPieces(text) != (rule.effect == Rule.Effect.REQUIRE)) {
        return rule.effect == Rule.Effect.ACCEPT;
      }
      rule = rule.next;
    } while (rule != null);
    return false;
  }

  private boolean hasPieces(String text) {
    if (last == null) {
      return text.equals(first);
    }
    if ((!first.isEmpty() && !text.startsWith(first))
        || (!last.isEmpty() && !text.endsWith(last))) {
      return false;
    }
    int from = first.length();
    for (String piece : middle) {
      int at = text.indexOf(piece, from);
      if (at < 0) {
        return false;
      }
      from = at + piece.length();
    }
    return from <= text.length() - last.length();
  }
}
