package dev.precast.engine.internal.runtime.template;

import org.jspecify.annotations.Nullable;

/**
 * The live states at each index of part of a text, and the walk along them. Only one block of a
 * long part is kept at a time; the others are found again from the set at their end.
 */
public final class LiveWalk {
  /** Where the last walk read its first character that was no padding, or -1. */
  int firstRead;

  /** The index after the last such character. */
  int lastRead;

  private final GeneralReader reader;
  private final String text;

  /** Whether a match can end at any border. If not, it takes the whole part. */
  private final boolean searches;

  private final int first;
  private final int last;

  /** The set at the end of each block. */
  private final LiveSet[] checkpoints;

  /** The sets of the current block, those at both its ends included. */
  private final LiveSet[] sets;

  /** Where the current block begins. */
  private int blockStart;

  /** Runs over part of a text from its end. */
  LiveWalk(GeneralReader reader, String text, int first, int last, boolean searches) {
    this.reader = reader;
    this.text = text;
    this.first = first;
    this.last = last;
    this.searches = searches;
    int length = last - first;
    int blocks = length < reader.capacity ? 1 : length / reader.capacity + 1;
    sets = new LiveSet[Math.min(length, reader.capacity) + 1];
    checkpoints = new LiveSet[blocks];
    checkpoints[blocks - 1] = searches ? reader.none : reader.ending;
    for (int block = blocks - 1; block > 0; block--) {
      checkpoints[block - 1] = fill(block);
    }
    fill(0);
  }

  /** Tests whether an instruction leads to a match that, in a search, ends later. */
  boolean goesOn(int pc, int at) {
    return setAt(at).has(reader.nfa.bases[pc]);
  }

  /** Tests whether a state leads to a match that is not empty. */
  boolean isLive(int state, int at, int from) {
    return setAt(at).has(state)
        || (searches && at > from && reader.ending.has(state) && MatchBorders.isBorder(text, at));
  }

  /**
   * Follows the live states from the start of a match, and logs its values. Returns where it ends,
   * or -1 if a search meets two paths that could end at different places.
   */
  int follow(int from, @Nullable Captures log) {
    int[][] program = reader.nfa.program;
    int at = from;
    firstRead = -1;
    lastRead = -1;
    for (int pc = program[program.length - 1][NfaTables.NEXT]; pc > 0; ) {
      int[] instruction = program[pc];
      int op = instruction[NfaTables.OP];
      int start = at;
      if (op < NfaTables.FORK) {
        at = pass(pc, at, from);
        if (at > start && op != NfaTables.PADDING) {
          firstRead = firstRead < 0 ? start : firstRead;
          lastRead = Math.max(lastRead, at);
        }
      }
      if (log != null && (instruction[NfaTables.TAG] > 0 || op == NfaTables.CLOSE)) {
        log.add(instruction[NfaTables.TAG] - 1, start, at);
      }
      pc = op == NfaTables.FORK ? choose(instruction, at, from) : instruction[NfaTables.NEXT];
      if (at < 0 || pc < 0) {
        return -1;
      }
    }
    return at;
  }

  /** Returns where a token ends, or -1 if a search cannot tell. */
  private int pass(int pc, int start, int from) {
    NfaTables nfa = reader.nfa;
    int op = nfa.program[pc][NfaTables.OP];
    int exit = nfa.program[pc][NfaTables.NEXT];
    int[][] dfa = nfa.dfas[nfa.program[pc][NfaTables.DFA]];
    int at = start;
    for (int state = 0; at < last; ) {
      int c = text.codePointAt(at);
      int after = at + Character.charCount(c);
      int[] row = dfa[state];
      state += row[nfa.classOf(c)];
      if (row[nfa.classCount] > 0) {
        if (state < 0
            || (op == NfaTables.SHORTEST && isLive(nfa.bases[exit], at, from))
            || !isLive(nfa.bases[pc] + state, after, from)) {
          break;
        }
        if (searches && op == NfaTables.TOKEN && goesOn(exit, at)) {
          return -1;
        }
      }
      at = after;
    }
    return at;
  }

  /** Picks a branch, if possible one that reads more, or returns -1 if a search cannot tell. */
  private int choose(int[] fork, int at, int from) {
    int chosen = -1;
    for (int i = NfaTables.NEXT; i < fork.length; i++) {
      if (goesOn(fork[i], at)) {
        if (!searches) {
          return fork[i];
        } else if (chosen >= 0) {
          return -1;
        }
        chosen = fork[i];
      }
    }
    for (int i = NfaTables.NEXT; chosen < 0; i++) {
      chosen = isLive(reader.nfa.bases[fork[i]], at, from) ? fork[i] : -1;
    }
    return chosen;
  }

  private LiveSet setAt(int at) {
    if (at < blockStart || at - blockStart >= sets.length) {
      fill((at - first) / reader.capacity);
    }
    return sets[at - blockStart];
  }

  /** Makes a block the current one, and returns the set at its start. */
  private LiveSet fill(int block) {
    NfaTables nfa = reader.nfa;
    int start = first + block * reader.capacity;
    int end = start + Math.min(reader.capacity, last - start);
    LiveSet set = checkpoints[block];
    blockStart = start;
    sets[end - start] = set;
    for (int i = end - 1; i >= start; i--) {
      int c = text.codePointAt(i);
      // A surrogate pair is read at its first half.
      if (c < Character.MIN_LOW_SURROGATE
          || i == 0
          || text.codePointAt(i - 1) <= 0xffff
          || c > Character.MAX_LOW_SURROGATE) {
        int column = nfa.classOf(c);
        if (searches
            && reader.lastClasses[column]
            && MatchBorders.isBorder(text, i + Character.charCount(c))) {
          column += nfa.classCount;
        }
        LiveSet known = set.steps[column];
        set = known != null ? known : reader.stepBack(set, column);
      }
      sets[i - start] = set;
    }
    return set;
  }
}
