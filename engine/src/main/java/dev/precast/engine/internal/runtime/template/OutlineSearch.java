package dev.precast.engine.internal.runtime.template;

import java.util.Arrays;

/**
 * Offers the places that fit an outline: runs of characters, each of which takes as many as it can.
 * The leftmost place comes first, and there the longest.
 */
public final class OutlineSearch extends Search {
  private final CharRun[][] outlines;
  private final int[] mostBreaks;

  /** For each outline, the least end at the current start, and the next end to offer or 0. */
  private final int[] leastEnds;

  private final int[] ends;

  /** Where each run last ended. A start that gets there again fails as the earlier one did. */
  private final int[][] deadEnds;

  /**
   * Takes an outline of just the first character, and then those of the matches. For each, the last
   * run has so many characters other than letters and digits; with -1, only its longest end counts.
   */
  public OutlineSearch(CharSequence text, CharRun[][] outlines, int... mostBreaks) {
    super(text.toString());
    this.outlines = outlines;
    this.mostBreaks = mostBreaks;
    leastEnds = new int[outlines.length];
    ends = new int[outlines.length];
    deadEnds = new int[outlines.length][];
    for (int i = 1; i < outlines.length; i++) {
      deadEnds[i] = new int[outlines[i].length];
    }
    start = -1;
  }

  @Override
  public boolean next(boolean wasMatch) {
    if (wasMatch) {
      start = end - 1;
      Arrays.fill(ends, 0);
    }
    while (start < text.length()) {
      int best = 1;
      for (int i = 2; i < ends.length; i++) {
        best = ends[i] > ends[best] ? i : best;
      }
      if (ends[best] > 0) {
        end = ends[best];
        ends[best] = mostBreaks[best - 1] < 0 ? 0 : lastBorder(leastEnds[best], end - 1);
        return true;
      }
      start = nextStart(outlines[0][0], start + 1);
      for (int i = 1; i < ends.length; i++) {
        ends[i] = longestEnd(i);
      }
    }
    return false;
  }

  private int nextStart(CharRun firsts, int from) {
    boolean isOne = firsts.edges[firsts.edges.length - 1] == firsts.edges[0] + 1;
    for (int at = from; at < text.length(); at++) {
      at = isOne ? text.indexOf(firsts.edges[0], at) : at;
      if (at < 0) {
        break;
      } else if (firsts.has(text.codePointAt(at)) && MatchBorders.canStart(text, at)) {
        return at;
      }
    }
    return text.length();
  }

  private int longestEnd(int index) {
    int[] dead = deadEnds[index];
    int at = start;
    for (int i = 0; i < dead.length; i++) {
      CharRun run = outlines[index][i];
      int breaks = i + 1 < dead.length ? -1 : mostBreaks[index - 1];
      boolean isWhole = breaks < 0 && run.max == Integer.MAX_VALUE;
      int count = 0;
      leastEnds[index] = at + run.min;
      if (at < dead[i]) {
        return 0;
      }
      for (; count < run.max && at < text.length(); count++) {
        int c = text.codePointAt(at);
        if (!run.has(c) || (breaks >= 0 && !MatchBorders.isLetterOrDigit(c) && breaks-- == 0)) {
          break;
        }
        at += Character.charCount(c);
      }
      dead[i] = isWhole ? at : 0;
      if (count < run.min) {
        return 0;
      }
    }
    int found = lastBorder(leastEnds[index], at);
    Arrays.fill(dead, 0, found > 0 ? dead.length : 0, 0);
    return found;
  }

  private int lastBorder(int least, int most) {
    int at = most;
    while (at >= least && !MatchBorders.isBorder(text, at)) {
      at--;
    }
    return at >= least ? at : 0;
  }
}
