package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which brackets and parentheses in a run of tokens belong together. */
final class Layout {
  static final int UNCLOSED = BracketMap.NONE;

  private final List<Token> tokens;
  private final boolean extglob;
  private final boolean backslashSeparates;

  /** Each token's character if that has its special meaning, and otherwise -1. */
  private final int[] symbols;

  private final int[] closers;
  private final boolean[] hasBar;
  private boolean balanced = true;

  private @Nullable BracketMap brackets;

  Layout(List<Token> tokens, GlobOptions options) {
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
    int[] open = new int[tokens.size()];
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int c = symbols[i];
      if (c == '[') {
        closers[i] = brackets().closer(i);
        balanced &= closers[i] != UNCLOSED;
        i = Math.max(i, closers[i]);
      } else if (c == '(') {
        open[depth++] = i;
      } else if (c == ')' && depth > 0) {
        closers[open[--depth]] = i;
      } else if (c == '|' && depth > 0) {
        hasBar[open[depth - 1]] = true;
      } else if (c == ')' || c == '|' || c == ']') {
        balanced = false;
      }
    }
    balanced &= depth == 0;
  }

  List<Token> tokens() {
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
  List<List<Token>> splitAtSlashes() {
    List<List<Token>> pieces = new ArrayList<>();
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

  /** Built on demand, since most runs have no bracket. */
  BracketMap brackets() {
    if (brackets == null) {
      brackets = new BracketMap(tokens);
    }
    return brackets;
  }
}
