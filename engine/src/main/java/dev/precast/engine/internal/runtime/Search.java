package dev.precast.engine.internal.runtime;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches in one text, from the left and in linear time in all. It reads only the windows
 * between characters that no match holds. Not thread-safe.
 */
public final class Search {
  /** The template. */
  private final GeneralReader reader;

  /** The text. */
  private final String text;

  /** The live states of the current window, or null after the last. */
  private @Nullable Walk window;

  /** Where that window ends. */
  private int windowEnd;

  /** The values of the current match. */
  private final Captures log = new Captures();

  /** Where to look for the next match. */
  private int from;

  /** Where the current match starts, after any padding. */
  private int start;

  /** Where it ends, before any padding. */
  private int end;

  /** For each state, one more than the last index at which a thread had it. Null until needed. */
  private int @Nullable [] seenAt;

  /**
   * Starts a search.
   *
   * @param reader the template
   * @param text the text
   */
  public Search(GeneralReader reader, String text) {
    this.reader = reader;
    this.text = text;
    this.window = nextWindow();
  }

  /**
   * Moves to the next match.
   *
   * @return whether there is one
   */
  public boolean findNext() {
    int entry = reader.nfa.program.length - 1;
    for (Walk walk = window; walk != null; walk = window) {
      if (from == windowEnd) {
        window = nextWindow();
      } else if (!walk.goesOn(entry, from) || !isBorder(text, from) || isOperator(text, from)) {
        from++;
      } else if (readAt(walk, from)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Gives the values of the current match.
   *
   * @return their log, whose indexes are those of the whole text
   */
  public Captures captures() {
    log.rewind();
    return log;
  }

  /**
   * Tells where the current match starts.
   *
   * @return an index in the text
   */
  public int matchStart() {
    return start;
  }

  /**
   * Tells where the current match ends.
   *
   * @return an index in the text
   */
  public int matchEnd() {
    return end;
  }

  /**
   * Moves to the start of the next window that is long enough for a match. It looks at the far end
   * of a shortest match first, and so skips most of a text.
   *
   * @return its live states, or null at the end of the text
   */
  private @Nullable Walk nextWindow() {
    int least = reader.nfa.minLength();
    int first = from;
    while (least <= text.length() - first) {
      int at = first + least;
      while (at > first && !reader.isForeign(text.charAt(at - 1))) {
        at--;
      }
      if (at == first) {
        at += least;
        while (at < text.length() && !reader.isForeign(text.charAt(at))) {
          at++;
        }
        from = first;
        windowEnd = at;
        return new Walk(reader, text, first, at, /* searches= */ true);
      }
      first = at;
    }
    from = text.length();
    windowEnd = from;
    return null;
  }

  /**
   * Reads the match that starts at an index, and moves on behind it.
   *
   * @param walk its window
   * @param at the index
   * @return whether it is more than padding
   */
  private boolean readAt(Walk walk, int at) {
    log.clear();
    from = walk.follow(at, log);
    if (from >= 0) {
      start = walk.firstRead;
      end = walk.lastRead;
      return start >= 0;
    }
    from = longestEnd(walk, at);
    Walk span = new Walk(reader, text, at, from, /* searches= */ false);
    log.clear();
    span.follow(at, log);
    start = span.firstRead;
    end = span.lastRead;
    return span.firstRead >= 0;
  }

  /**
   * Follows all live threads from the start of a match. Each reaches an end, so none overshoots.
   *
   * @param walk its window
   * @param first where the match starts
   * @return where the last thread ends
   */
  private int longestEnd(Walk walk, int first) {
    NfaTables nfa = reader.nfa;
    int[] seen = seenAt != null ? seenAt : new int[nfa.bases[nfa.program.length]];
    seenAt = seen;
    ArrayDeque<int[]> threads = new ArrayDeque<>();
    ArrayDeque<int[]> further = new ArrayDeque<>();
    further.add(new int[] {nfa.program.length - 1, 0});
    int at = first;
    for (int after = first; !further.isEmpty(); ) {
      at = after;
      int c = at < windowEnd ? text.codePointAt(at) : -1;
      after = at + Character.charCount(c);
      // The index at which one match ends is visited again by the next.
      int stamp = at == first ? -(at + 1) : at + 1;
      threads.addAll(further);
      further.clear();
      while (!threads.isEmpty()) {
        int[] thread = threads.pop();
        int[] instruction = nfa.program[thread[0]];
        int op = instruction[NfaTables.OP];
        int state = nfa.bases[thread[0]] + thread[1];
        if (seen[state] == stamp || !walk.isLive(state, at, first)) {
          continue;
        }
        seen[state] = stamp;
        boolean leaves = true;
        if (op < NfaTables.FORK) {
          int[] row = nfa.dfas[instruction[NfaTables.DFA]][thread[1]];
          int step = c < 0 ? Integer.MIN_VALUE : row[nfa.classOf(c)];
          boolean stays = state + step >= 0 && walk.isLive(state + step, after, first);
          leaves =
              row[nfa.classCount] > 0
                  && walk.isLive(nfa.bases[instruction[NfaTables.NEXT]], at, first)
                  && !(stays && op >= NfaTables.LONGEST);
          if (stays && !(leaves && op == NfaTables.SHORTEST)) {
            further.add(new int[] {thread[0], thread[1] + step});
          }
        }
        for (int i = NfaTables.NEXT; leaves && i < instruction.length; i++) {
          threads.push(new int[] {instruction[i], 0});
        }
      }
    }
    return at;
  }

  /**
   * Tests whether an index is outside every word, number and surrogate pair.
   *
   * @param text the text
   * @param at the index
   * @return whether a match can start or end there
   */
  static boolean isBorder(String text, int at) {
    char before = charAt(text, at - 1);
    char after = charAt(text, at);
    if (isLetterOrDigit(before)) {
      return !isLetterOrDigit(after)
          && !(after == '.' && isDigit(before) && isDigit(charAt(text, at + 1)))
          && !isExponentSign(text, at);
    }
    if (isDigit(after)) {
      char earlier = charAt(text, at - 2);
      return before == '.'
          ? earlier == '.' || (isLetterOrDigit(earlier) && !isDigit(earlier))
          : (before != '-' || isLetterOrDigit(earlier)) && !isExponentSign(text, at - 1);
    }
    return !Character.isSurrogatePair(before, after);
  }

  /**
   * Tests for a sign that joins two operands, as in 3-5, and so starts no number.
   *
   * @param text the text
   * @param at an index in it
   * @return whether one stands there
   */
  private static boolean isOperator(String text, int at) {
    return (charAt(text, at) == '-' || charAt(text, at) == '+')
        && isLetterOrDigit(charAt(text, at - 1))
        && isDigit(charAt(text, at + 1));
  }

  /**
   * Tests for the sign in a number such as 1e-5.
   *
   * @param text the text
   * @param at an index in it
   * @return whether one stands there
   */
  private static boolean isExponentSign(String text, int at) {
    return isOperator(text, at)
        && (charAt(text, at - 1) | 0x20) == 'e'
        && isDigit(charAt(text, at - 2));
  }

  /**
   * Reads a character.
   *
   * @param text the text
   * @param at any index
   * @return the character, or a space outside the text
   */
  private static char charAt(String text, int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }

  /**
   * Tests for an ASCII digit.
   *
   * @param c the character
   * @return whether it is one
   */
  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /**
   * Tests for an ASCII letter or digit.
   *
   * @param c the character
   * @return whether it is one
   */
  private static boolean isLetterOrDigit(char c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }
}
