package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which brackets and parentheses in a run of tokens belong together. Brackets bind first: in
 * {@code @(a|[)|])} the first ')' is a member, and in {@code @(a|[)} the extglob is never closed.
 */
final class Layout {
  static final int UNCLOSED = BracketMap.NONE;

  private final List<GlobToken> tokens;
  private final boolean extglob;
  private final boolean backslashSeparates;

  /** Each token's character if that has its special meaning, and otherwise -1. */
  private final int[] symbols;

  private final int[] closers;
  private final boolean[] hasBar;
  private boolean balanced = true;

  /** The brackets that stand inside an extglob. */
  private final BitSet inExtglob = new BitSet(0);

  private @Nullable BracketMap outerBrackets;
  private @Nullable BracketMap innerBrackets;

  Layout(List<GlobToken> tokens, GlobOptions options) {
    this.tokens = tokens;
    this.extglob = !options.has(Flag.NO_EXTGLOB);
    this.backslashSeparates = options.has(Flag.WINDOWS_SEPARATORS);
    this.symbols = new int[tokens.size()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = tokens.get(i).symbol();
    }
    this.closers = new int[tokens.size()];
    this.hasBar = new boolean[tokens.size()];
    Arrays.fill(closers, UNCLOSED);
    pairUp();
  }

  private void pairUp() {
    int[] open = new int[symbols.length];
    int depth = 0;
    int extglobs = 0;
    for (int i = 0; i < symbols.length; i++) {
      int c = symbols[i];
      if (c == '[') {
        inExtglob.set(i, extglobs > 0);
        closers[i] = brackets(i).closer(i);
        balanced &= closers[i] != UNCLOSED;
        if (closers[i] == UNCLOSED && extglobs > 0) {
          return;
        }
        i = Math.max(i, closers[i]);
      } else if (c == '(') {
        open[depth++] = i;
        extglobs += opensExtglob(i - 1) ? 1 : 0;
      } else if (c == ')' && depth > 0) {
        closers[open[--depth]] = i;
        extglobs -= opensExtglob(open[depth] - 1) ? 1 : 0;
      } else if (c == '|' && depth > 0) {
        hasBar[open[depth - 1]] = true;
      } else if (c == ')' || c == '|' || c == ']') {
        balanced = false;
      }
    }
    balanced &= depth == 0;
  }

  List<GlobToken> tokens() {
    return tokens;
  }

  boolean is(int index, char c) {
    return index >= 0 && index < symbols.length && symbols[index] == c;
  }

  boolean isSeparator(int index) {
    return is(index, '/') || (backslashSeparates && is(index, '\\'));
  }

  /** Whether the run means the same whatever brackets and parentheses stand around it. */
  boolean isBalanced() {
    return balanced;
  }

  /** Returns the index of what closes the bracket or parenthesis at {@code open}. */
  int closer(int open) {
    return closers[open];
  }

  /** Whether one of {@code ?*+@!} and a parenthesis stand at {@code index}, closed or not. */
  boolean opensExtglob(int index) {
    return extglob && is(index + 1, '(') && index >= 0 && "?*+@!".indexOf(symbols[index]) >= 0;
  }

  /** Whether the parenthesis at {@code index} opens a group, and is not just text. */
  boolean opensGroup(int index) {
    return is(index, '(')
        && closers[index] != UNCLOSED
        && (hasBar[index] || opensExtglob(index - 1));
  }

  /** Returns the index after the token, bracket or group at {@code index}. */
  int next(int index) {
    return closers[index] != UNCLOSED && (is(index, '[') || opensGroup(index))
        ? closers[index] + 1
        : index + 1;
  }

  /** Whether an extglob that is never closed starts at {@code index}. */
  boolean opensUnclosedExtglob(int index) {
    return opensExtglob(index) && closers[index + 1] == UNCLOSED;
  }

  /**
   * Splits the run at the slashes that are in no group. As in Bash, an unclosed extglob reaches up
   * to the last token.
   */
  List<List<GlobToken>> splitAtSlashes() {
    List<List<GlobToken>> pieces = new ArrayList<>();
    int start = 0;
    int end = tokens.size();
    for (int i = 0; i < end; i = opensUnclosedExtglob(i) ? end - 1 : next(i)) {
      if (isSeparator(i)) {
        pieces.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    pieces.add(tokens.subList(start, end));
    return pieces;
  }

  /** Returns the map for the bracket at {@code open}, built on demand since most runs have none. */
  BracketMap brackets(int open) {
    if (inExtglob.get(open)) {
      if (innerBrackets == null) {
        innerBrackets = new BracketMap(tokens, /* slashIsMember= */ true);
      }
      return innerBrackets;
    }
    if (outerBrackets == null) {
      outerBrackets = new BracketMap(tokens, /* slashIsMember= */ false);
    }
    return outerBrackets;
  }
}
