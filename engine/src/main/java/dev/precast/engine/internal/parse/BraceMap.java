package dev.precast.engine.internal.parse;

import java.util.Arrays;

/**
 * Where the braces of a pattern close, by Bash's rules. One pass over the text answers every such
 * question, so thousands of unbalanced braces cost no more than balanced ones.
 */
final class BraceMap {
  private final String text;
  private final int none;
  private final boolean[] escaped;

  /** From each index on: the first '}' that is not inside a nested pair. */
  private final int[] nextClose;

  /** From each index on: the first comma or ".." that is not inside a nested pair. */
  private final int[] nextSeparator;

  BraceMap(String text) {
    this.text = text;
    this.none = text.length();
    this.escaped = new boolean[none + 1];
    this.nextClose = new int[none + 2];
    this.nextSeparator = new int[none + 2];
    for (int i = 0; i < none; i++) {
      escaped[i + 1] = text.charAt(i) == '\\' && !escaped[i];
    }
    Arrays.fill(nextClose, none, none + 2, none);
    Arrays.fill(nextSeparator, none, none + 2, none);
    for (int i = none - 1; i >= 0; i--) {
      int resume = next(i);
      nextClose[i] = is(i, '}') ? i : nextClose[resume];
      nextSeparator[i] = isSeparator(i) ? i : nextSeparator[resume];
    }
  }

  /** Whether an unescaped {@code c} stands at {@code index}. */
  boolean is(int index, char c) {
    return index >= 0 && index < none && text.charAt(index) == c && !escaped[index];
  }

  /** Returns the index after the character or the whole brace pair at {@code index}. */
  int next(int index) {
    return is(index, '{') ? partner(index) + 1 : index + 1;
  }

  /** Returns the brace that balances the one at {@code open}, or the length of the text. */
  int partner(int open) {
    return nextClose[open + 1];
  }

  /** Returns the brace that ends a group: the first after a separator, or the text's length. */
  int groupEnd(int open) {
    return nextClose[nextSeparator[open + 1]];
  }

  boolean hasCommaAtAnyDepth(int start, int end) {
    for (int i = start; i < end; i++) {
      if (is(i, ',')) {
        return true;
      }
    }
    return false;
  }

  private boolean isSeparator(int index) {
    return is(index, ',') || (is(index, '.') && is(index + 1, '.') && !is(index + 2, '}'));
  }
}
