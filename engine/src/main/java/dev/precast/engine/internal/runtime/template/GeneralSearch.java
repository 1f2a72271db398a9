package dev.precast.engine.internal.runtime.template;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches in one text, from the left and in linear time in all. It reads only the windows
 * between characters that no match holds. Not thread-safe.
 */
public final class GeneralSearch extends Search {
  private final GeneralReader reader;

  /** The live states of the current window, or null after the last. */
  private @Nullable LiveWalk window;

  private int windowEnd;
  private int from;

  /** For each state, one more than the last index at which a thread had it. Null until needed. */
  private int @Nullable [] seenAt;

  public GeneralSearch(CharSequence text, GeneralReader reader) {
    super(text.toString());
    this.reader = reader;
    this.window = nextWindow();
  }

  @Override
  public boolean next(boolean wasMatch) {
    int entry = reader.nfa.program.length - 1;
    for (LiveWalk walk = window; walk != null; walk = window) {
      if (from == windowEnd) {
        window = nextWindow();
      } else if (!walk.goesOn(entry, from) || !MatchBorders.canStart(text, from)) {
        from++;
      } else if (readAt(walk, from)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves to the start of the next window that is long enough for a match. It looks at the far end
   * of a shortest match first, and so skips most of a text.
   */
  private @Nullable LiveWalk nextWindow() {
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
        return new LiveWalk(reader, text, first, at, /* searches= */ true);
      }
      first = at;
    }
    from = text.length();
    windowEnd = from;
    return null;
  }

  /** Moves behind the match that starts at an index, and says whether it is more than padding. */
  private boolean readAt(LiveWalk inWindow, int at) {
    LiveWalk walk = inWindow;
    from = walk.follow(at, null);
    if (from < 0) {
      from = longestEnd(walk, at);
      walk = new LiveWalk(reader, text, at, from, /* searches= */ false);
      walk.follow(at, null);
    }
    start = walk.firstRead;
    end = walk.lastRead;
    return start >= 0;
  }

  /**
   * Follows all live threads from the start of a match. Each reaches an end, so none overshoots.
   */
  private int longestEnd(LiveWalk walk, int first) {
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
}
