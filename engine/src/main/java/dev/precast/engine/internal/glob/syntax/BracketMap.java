package dev.precast.engine.internal.glob.syntax;

import java.util.Arrays;
import java.util.List;

/**
 * Where the brackets in a run of tokens close, and where each of their members ends. One pass from
 * the back answers all of it, so thousands of unclosed brackets cost no search.
 */
final class BracketMap {
  static final int NONE = -1;

  private final List<GlobToken> tokens;

  /** Bash splits the path first, so a slash leaves a bracket unclosed. Not so in an extglob. */
  private final boolean slashIsMember;

  /** For the '[' of a {@code [:name:]}, {@code [.c.]} or {@code [=c=]}: the index of its ']'. */
  private final int[] wrapperEnds;

  /** For the start of a member: the ']' that follows it and all further members. */
  private final int[] closers;

  BracketMap(List<GlobToken> tokens, boolean slashIsMember) {
    this.slashIsMember = slashIsMember;
    this.tokens = tokens;
    this.wrapperEnds = new int[tokens.size()];
    this.closers = new int[tokens.size()];
    Arrays.fill(wrapperEnds, NONE);
    int classEnd = NONE;
    int symbolEnd = NONE;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (endsName(i + 2)) {
        classEnd = NONE;
        symbolEnd = NONE;
      } else if (is(i + 3, ']')) {
        classEnd = is(i + 2, ':') ? i + 3 : classEnd;
        symbolEnd = is(i + 2, '.') ? i + 3 : symbolEnd;
      }
      if (opens(i, ':') || opens(i, '.')) {
        wrapperEnds[i] = opens(i, ':') ? classEnd : symbolEnd;
      } else if (opens(i, '=') && !endsName(i + 2) && is(i + 3, '=') && is(i + 4, ']')) {
        wrapperEnds[i] = i + 4;
      }
      closers[i] = is(i, ']') ? i : closerAfterMember(i);
    }
  }

  List<GlobToken> tokens() {
    return tokens;
  }

  /** Returns the ']' of the bracket that opens at {@code open}. Its first member may be a ']'. */
  int closer(int open) {
    return closerAfterMember(isNegated(open) ? open + 2 : open + 1);
  }

  boolean isNegated(int open) {
    return is(open + 1, '!') || is(open + 1, '^');
  }

  /** Whether a '[' and {@code mark} stand at {@code index}, closed or not. */
  boolean opens(int index, char mark) {
    return is(index, '[') && is(index + 1, mark);
  }

  /** Returns the ']' of the {@code [:name:]}, {@code [.c.]} or {@code [=c=]} at {@code index}. */
  int wrapperEnd(int index) {
    return wrapperEnds[index];
  }

  /** Whether the '-' of a range stands at {@code index}. */
  boolean isRangeDash(int index) {
    return is(index, '-') && !is(index + 1, ']');
  }

  private int closerAfterMember(int start) {
    int end = memberEnd(start);
    return end == NONE || end == tokens.size() ? NONE : closers[end];
  }

  private int memberEnd(int start) {
    if (opens(start, ':') || (opens(start, '=') && wrapperEnds[start] != NONE)) {
      return Math.max(start, wrapperEnds[start]) + 1;
    }
    int end = characterEnd(start);
    return end != NONE && isRangeDash(end) ? characterEnd(end + 1) : end;
  }

  private int characterEnd(int start) {
    if (opens(start, '.')) {
      return wrapperEnds[start] == NONE ? NONE : wrapperEnds[start] + 1;
    }
    return start >= tokens.size() || endsName(start) ? NONE : start + 1;
  }

  private boolean endsName(int index) {
    return !slashIsMember && is(index, '/');
  }

  private boolean is(int index, char c) {
    return index < tokens.size() && tokens.get(index).is(c);
  }
}
