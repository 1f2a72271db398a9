package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.VariantBudget;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.parse.BraceNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Spells out the braces that change a glob's structure.
 *
 * <p>Bash expands braces before it reads the glob. Most groups mean the same as a choice in the
 * tree, and stay, however many values they make. The rest hold a slash or a piece of other syntax,
 * or stand inside a bracket, a repetition or a complement. So <code>{a,b}[{1,2}]</code> has the two
 * variants <code>{a,b}[1]</code> and <code>{a,b}[2]</code>.
 */
final class BraceResolver {
  private final String pattern;
  private final GlobOptions options;
  private final VariantBudget budget;

  BraceResolver(String pattern, GlobOptions options, VariantBudget budget) {
    this.pattern = pattern;
    this.options = options;
    this.budget = budget;
  }

  /** Cuts the pattern where every variant has a slash, so that the pieces do not multiply. */
  List<List<GlobToken>> independentPieces(List<GlobToken> tokens) {
    Layout layout = new Layout(tokens, options);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof GlobToken.Choices && isFragment(layout, i)) {
        return List.of(tokens);
      }
    }
    return layout.splitAtSlashes();
  }

  /** Returns the variants of a piece, in order. Only harmless groups remain in them. */
  List<Layout> variants(List<GlobToken> piece) {
    Layout whole = new Layout(piece, options);
    int first = firstToSpellOut(whole);
    return first < 0
        ? List.of(whole)
        : spellOut(piece, new Source(pattern, piece.get(first).offset()));
  }

  private List<Layout> spellOut(List<GlobToken> piece, Source source) {
    List<Layout> done = new ArrayList<>();
    Deque<List<GlobToken>> open = new ArrayDeque<>();
    open.push(piece);
    while (!open.isEmpty()) {
      List<GlobToken> tokens = open.pop();
      Layout layout = new Layout(tokens, options);
      int group = firstToSpellOut(layout);
      if (group < 0) {
        done.add(layout);
        continue;
      }
      List<List<GlobToken>> alternatives = alternativesOf(tokens.get(group));
      for (int i = alternatives.size() - 1; i >= 0; i--) {
        List<GlobToken> spelled = new ArrayList<>(tokens.subList(0, group));
        spelled.addAll(alternatives.get(i));
        spelled.addAll(tokens.subList(group + 1, tokens.size()));
        budget.spend(weightOf(spelled), source);
        open.push(spelled);
      }
    }
    return done;
  }

  private int firstToSpellOut(Layout layout) {
    int enclosedUntil = -1;
    boolean afterOpenBracket = false;
    for (int i = 0; i < layout.tokens().size(); i++) {
      GlobToken token = layout.tokens().get(i);
      if (token instanceof GlobToken.Char) {
        boolean repeats =
            layout.opensExtglob(i - 1) && !layout.is(i - 1, '@') && !layout.is(i - 1, '?');
        if (token.is('[') || repeats) {
          enclosedUntil = Math.max(enclosedUntil, layout.closer(i));
          afterOpenBracket |= token.is('[') && layout.closer(i) == Layout.UNCLOSED;
        }
      } else if (i < enclosedUntil
          || token.holdsSeparator(options)
          || (afterOpenBracket && token.holds(c -> c.is(']')))
          || isFragment(layout, i)) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the group at {@code index} can open, close or join a bracket or a parenthesis. */
  private boolean isFragment(Layout layout, int index) {
    if (!(layout.tokens().get(index) instanceof GlobToken.Choices choices)) {
      return false;
    }
    for (List<GlobToken> alternative : choices.alternatives()) {
      Layout inner = new Layout(alternative, options);
      if (layout.is(index + 1, '(') || inner.is(0, '(') || !inner.isBalanced()) {
        return true;
      }
      int nested = firstToSpellOut(inner);
      // A nested group that only holds a slash is found through this group's own slash.
      if (nested >= 0 && !alternative.get(nested).holdsSeparator(options)) {
        return true;
      }
    }
    return false;
  }

  private List<List<GlobToken>> alternativesOf(GlobToken group) {
    if (group instanceof GlobToken.Choices choices) {
      return choices.alternatives();
    }
    BraceNode.Sequence sequence = ((GlobToken.Sequence) group).braces();
    Progression members = sequence.members();
    if (members.count().bitLength() >= Long.SIZE) {
      throw PatternError.UNCOUNTABLE.at(pattern, 0, members.count(), Long.MAX_VALUE);
    }
    List<List<GlobToken>> alternatives = new ArrayList<>();
    for (long i = 0; i <= members.lastIndex(); i++) {
      String value = sequence.spell(members.get(i));
      budget.spend(value.length(), new Source(pattern, group.offset()));
      alternatives.add(value.chars().mapToObj(c -> fromSequence(c, group.offset())).toList());
    }
    return alternatives;
  }

  /** Letter sequences pass through punctuation, which stays text. */
  private static GlobToken fromSequence(int c, int offset) {
    return new GlobToken.Char(c, c != '-' && !Character.isLetterOrDigit(c), offset);
  }

  private static long weightOf(List<GlobToken> tokens) {
    long weight = tokens.size() + 1L;
    for (GlobToken token : tokens) {
      if (token instanceof GlobToken.Choices choices) {
        for (List<GlobToken> alternative : choices.alternatives()) {
          weight += weightOf(alternative);
        }
      }
    }
    return weight;
  }
}
