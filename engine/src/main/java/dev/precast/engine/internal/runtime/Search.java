package dev.precast.engine.internal.runtime;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Finds the matches in one text, from the left and in linear time in all. Not thread-safe. */
public final class Search {
  /** The template. */
  private final GeneralReader reader;

  /** The text. */
  private final String text;

  /** Its live states. */
  private final Walk walk;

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
    boolean[] ends = new boolean[text.length() + 1];
    boolean[] canBeLast = reader.lastClasses;
    for (int i = 1; i < ends.length; i++) {
      if (canBeLast[reader.nfa.classOf(text.codePointBefore(i))]) {
        ends[i] = isBorder(i);
      }
    }
    this.walk = new Walk(reader, text, ends);
  }

  /**
   * Moves to the next match.
   *
   * @return whether there is one
   */
  public boolean findNext() {
    int entry = reader.nfa.program.length - 1;
    for (int at = from; at < text.length(); at++) {
      if (walk.goesOn(entry, at) && isBorder(at) && !isOperator(at) && readAt(at)) {
        return true;
      }
      at = Math.max(at, from - 1);
    }
    from = text.length();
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
   * Reads the match that starts at an index, and moves on behind it.
   *
   * @param at the index
   * @return whether it is more than padding
   */
  private boolean readAt(int at) {
    log.clear();
    from = walk.follow(at, log);
    if (from >= 0) {
      start = walk.firstRead;
      end = walk.lastRead;
      return start >= 0;
    }
    from = longestEnd(at);
    Walk span = new Walk(reader, text.substring(at, from), null);
    log.clear();
    span.follow(0, log);
    log.shift(at);
    start = at + span.firstRead;
    end = at + span.lastRead;
    return span.firstRead >= 0;
  }

  /**
   * Follows all live threads from the start of a match. Each reaches an end, so none overshoots.
   *
   * @param first where the match starts
   * @return where the last thread ends
   */
  private int longestEnd(int first) {
    NfaTables nfa = reader.nfa;
    int[] seen = seenAt != null ? seenAt : new int[nfa.bases[nfa.program.length]];
    seenAt = seen;
    ArrayDeque<int[]> threads = new ArrayDeque<>();
    ArrayDeque<int[]> further = new ArrayDeque<>();
    further.add(new int[] {nfa.program.length - 1, 0});
    int at = first;
    for (int after = first; !further.isEmpty(); ) {
      at = after;
      int c = at < text.length() ? text.codePointAt(at) : -1;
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
   * @param at the index
   * @return whether a match can start or end there
   */
  private boolean isBorder(int at) {
    char before = charAt(at - 1);
    char after = charAt(at);
    if (isLetterOrDigit(before)) {
      return !isLetterOrDigit(after)
          && !(after == '.' && isDigit(before) && isDigit(charAt(at + 1)));
    }
    if (isDigit(after)) {
      return before == '.'
          ? !isDigit(charAt(at - 2))
          : before != '-' || isLetterOrDigit(charAt(at - 2));
    }
    return !Character.isSurrogatePair(before, after);
  }

  /**
   * Tests for a sign that joins two operands, as in 3-5, and so starts no number.
   *
   * @param at an index in the text
   * @return whether one stands there
   */
  private boolean isOperator(int at) {
    return (charAt(at) == '-' || charAt(at) == '+')
        && isLetterOrDigit(charAt(at - 1))
        && isDigit(charAt(at + 1));
  }

  /**
   * Reads a character.
   *
   * @param at any index
   * @return the character, or a space outside the text
   */
  private char charAt(int at) {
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
