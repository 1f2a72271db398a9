package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Spells out the braces that change a glob's structure.
 *
 * <p>Bash expands braces before it reads the glob. Most groups mean the same as a choice in the
 * tree, and stay, however many values they make. The rest hold a slash or a piece of other syntax,
 * stand inside a bracket, a repetition or a complement, or take part in deciding whether a name
 * that starts with an extglob may be hidden.
 */
final class BraceResolver {
  private static final int MOST_TOKENS = 1_000_000;

  private final String pattern;
  private final GlobOptions options;
  private long tokensSpent;

  BraceResolver(String pattern, GlobOptions options) {
    this.pattern = pattern;
    this.options = options;
  }

  /** Cuts the pattern where every spelling has a slash, so that the pieces do not multiply. */
  List<List<Token>> independentPieces(List<Token> tokens) {
    Layout layout = new Layout(tokens, options);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Token.Choices && isFragment(layout, i)) {
        return List.of(tokens);
      }
    }
    return layout.splitAtSlashes();
  }

  /** Returns the spellings of a piece, in order. Only harmless groups remain in them. */
  List<Layout> spellings(List<Token> piece) {
    Layout whole = new Layout(piece, options);
    return firstToSpellOut(whole) < 0 ? List.of(whole) : spellOut(piece);
  }

  private List<Layout> spellOut(List<Token> piece) {
    List<Layout> done = new ArrayList<>();
    Deque<List<Token>> open = new ArrayDeque<>();
    open.push(piece);
    while (!open.isEmpty()) {
      List<Token> tokens = open.pop();
      Layout layout = new Layout(tokens, options);
      int group = firstToSpellOut(layout);
      if (group < 0) {
        done.add(layout);
        continue;
      }
      List<List<Token>> alternatives = alternativesOf(tokens.get(group));
      for (int i = alternatives.size() - 1; i >= 0; i--) {
        List<Token> spelled = new ArrayList<>(tokens.subList(0, group));
        spelled.addAll(alternatives.get(i));
        spelled.addAll(tokens.subList(group + 1, tokens.size()));
        spend(weightOf(spelled));
        open.push(spelled);
      }
    }
    return done;
  }

  private int firstToSpellOut(Layout layout) {
    int enclosedUntil = -1;
    boolean afterOpenBracket = false;
    boolean dotMatters = !options.has(GlobOptions.Flag.DOT) && hasChoicesAndDot(layout.tokens());
    boolean groupLeads = false;
    for (int i = 0; i < layout.tokens().size(); i++) {
      Token token = layout.tokens().get(i);
      if (dotMatters && (i == 0 || layout.isSeparator(i - 1))) {
        groupLeads = mayStartWithGroup(layout, i, false);
      }
      if (token instanceof Token.Char) {
        boolean repeats =
            layout.opensExtglob(i - 1) && !layout.is(i - 1, '@') && !layout.is(i - 1, '?');
        if (token.is('[') || repeats) {
          enclosedUntil = Math.max(enclosedUntil, layout.closer(i));
          afterOpenBracket |= token.is('[') && layout.closer(i) == Layout.UNCLOSED;
        }
      } else if (i < enclosedUntil
          || (groupLeads && token instanceof Token.Choices)
          || token.holdsSeparator(options)
          || (afterOpenBracket && token.holds(c -> c.is(']')))
          || isFragment(layout, i)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean hasChoicesAndDot(List<Token> tokens) {
    boolean choices = false;
    for (Token token : tokens) {
      choices |= token instanceof Token.Choices;
    }
    return choices && tokens.stream().anyMatch(token -> token.holds(c -> c.value() == '.'));
  }

  /**
   * Whether some spelling from {@code start} on begins with a group; {@code atEnd} if it is empty.
   */
  private boolean mayStartWithGroup(Layout layout, int start, boolean atEnd) {
    int end = start;
    while (end < layout.tokens().size() && layout.tokens().get(end) instanceof Token.Choices) {
      end++;
    }
    boolean group =
        end == layout.tokens().size() ? atEnd : layout.opensExtglob(end) || layout.opensGroup(end);
    for (int i = end - 1; i >= start; i--) {
      boolean behind = group;
      group = false;
      for (List<Token> alternative : alternativesOf(layout.tokens().get(i))) {
        group |= mayStartWithGroup(new Layout(alternative, options), 0, behind);
      }
    }
    return group;
  }

  /** Whether the group at {@code index} can open, close or join a bracket or a parenthesis. */
  private boolean isFragment(Layout layout, int index) {
    if (!(layout.tokens().get(index) instanceof Token.Choices choices)) {
      return false;
    }
    for (List<Token> alternative : choices.alternatives()) {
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

  private List<List<Token>> alternativesOf(Token group) {
    if (group instanceof Token.Choices choices) {
      return choices.alternatives();
    }
    Values values = Values.of(((Token.Sequence) group).values(), pattern);
    List<List<Token>> alternatives = new ArrayList<>();
    for (long i = 0; i < values.size(); i++) {
      String value = values.get(i);
      spend(value.length());
      alternatives.add(value.chars().mapToObj(BraceResolver::fromSequence).toList());
    }
    return alternatives;
  }

  /** Letter sequences pass through punctuation, which stays text. */
  private static Token fromSequence(int c) {
    return new Token.Char(c, c != '-' && !Character.isLetterOrDigit(c), 0);
  }

  private static long weightOf(List<Token> tokens) {
    long weight = tokens.size() + 1L;
    for (Token token : tokens) {
      if (token instanceof Token.Choices choices) {
        for (List<Token> alternative : choices.alternatives()) {
          weight += weightOf(alternative);
        }
      }
    }
    return weight;
  }

  private void spend(long tokens) {
    tokensSpent += tokens;
    if (tokensSpent > MOST_TOKENS) {
      throw PatternError.TOO_MANY_VARIANTS.at(
          pattern, pattern.indexOf('{'), Wording.atLeast(tokensSpent), MOST_TOKENS);
    }
  }
}
