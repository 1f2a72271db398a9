package dev.precast.engine.internal.runtime.template;

import dev.precast.engine.internal.runtime.text.Quotes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads any template in linear time. A lazy DFA runs from the end of a text and notes the live
 * states, those that still lead to a match. One forward walk then follows only those. Thread-safe.
 */
public final class GeneralReader {

  final NfaTables nfa;

  /** The states that lead to the end of a match without reading. */
  final LiveSet ending;

  final LiveSet none;

  /** How many sets take about 4 MB. */
  final int capacity;

  /** For each class of characters, whether a match can end with one. */
  final boolean[] lastClasses;

  /** For each ASCII character, whether no match holds it. */
  private final boolean[] foreign = new boolean[128];

  /** The states of the lazy DFA. */
  private final Map<BitSet, LiveSet> known = new HashMap<>();

  /** For each instruction up to the first fork, what is wrong if a text gets no further. */
  private final String[] complaints;

  public GeneralReader(String tables, String complaints) {
    this.nfa = new NfaTables(tables);
    this.complaints = complaints.split("\n", -1);
    long[] accept = new long[nfa.bases[nfa.program.length] / 64 + 1];
    capacity = Math.max(256, (1 << 19) / (2 * accept.length + nfa.classCount + 16));
    none = new LiveSet(accept.clone(), nfa.classCount);
    accept[0] = 1;
    ending = new LiveSet(close(accept), nfa.classCount);
    lastClasses = new boolean[nfa.classCount];
    long[] ones = accept.clone();
    Arrays.fill(ones, -1);
    LiveSet all = new LiveSet(ones, nfa.classCount);
    boolean[] unread = new boolean[nfa.classCount];
    for (int i = 0; i < lastClasses.length; i++) {
      lastClasses[i] = !BitSet.valueOf(sourcesOf(ending, i)).isEmpty();
      unread[i] = BitSet.valueOf(sourcesOf(all, i)).isEmpty();
    }
    for (int c = 0; c < foreign.length; c++) {
      foreign[c] = unread[nfa.classOf(c)];
    }
  }

  /** Tests a whole text. A fault learns how much of the template its end fits. */
  public boolean matches(CharSequence text, Object @Nullable [] fault) {
    LiveSet set = ending;
    int highest = set.highest;
    int reached = text.length();
    int at = reached;
    while (at > 0 && set.highest >= 0) {
      int c = Character.codePointBefore(text, at);
      at -= Character.charCount(c);
      LiveSet known = set.steps[nfa.classOf(c)];
      set = known != null ? known : stepBack(set, nfa.classOf(c));
      if (set.highest > highest) {
        highest = set.highest;
        reached = at;
      }
    }
    if (set.has(nfa.bases[nfa.program.length - 1])) {
      return true;
    }
    if (fault != null) {
      int found = Arrays.binarySearch(nfa.bases, highest);
      int pc = found >= 0 ? found : -found - 2;
      String complaint = pc < complaints.length ? complaints[pc] : "";
      int index = complaint.isEmpty() ? at : Math.max(0, reached - 1);
      int position = Character.codePointCount(text, 0, index) + 1;
      fault[1] = complaint + "read from its end, it stops matching at character " + position + ".";
    }
    return false;
  }

  /** Returns the values in part of a text, or null if that does not match. */
  public @Nullable Captures read(String text, int start, int end) {
    LiveWalk walk = new LiveWalk(this, text, start, end, /* searches= */ false);
    if (!walk.goesOn(nfa.program.length - 1, start)) {
      return null;
    }
    Captures log = new Captures();
    walk.follow(start, log);
    return log;
  }

  /** Refuses a text that was written from values, if it would be read as others. */
  public String checkReadsBack(String text, Captures written) {
    Captures found = read(text, 0, text.length());
    int at = found == null ? 0 : written.firstDifference(found, text);
    if (at >= 0) {
      throw new IllegalArgumentException(
          "These values cannot be written: from character "
              + (text.codePointCount(0, at) + 1)
              + " on, "
              + Quotes.quote(text)
              + " would be read back as others.");
    }
    return text;
  }

  boolean isForeign(char c) {
    return c < foreign.length && foreign[c];
  }

  /**
   * Takes a new step of the DFA, backwards over one character, and remembers it. The column is its
   * class, plus the number of classes if a match can also end after it.
   */
  synchronized LiveSet stepBack(LiveSet after, int column) {
    long[] bits = sourcesOf(after, column);
    BitSet key = BitSet.valueOf(close(bits));
    LiveSet before = key.isEmpty() ? none : known.get(key);
    if (before == null) {
      if (known.size() == capacity) {
        forget();
      }
      before = new LiveSet(bits, nfa.classCount);
      known.put(key, before);
    }
    after.steps[column] = before;
    return before;
  }

  /** Finds the states that read a character and are then live. */
  private long[] sourcesOf(LiveSet after, int column) {
    int read = column % nfa.classCount;
    long[] bits = new long[after.bits.length];
    for (int pc = 0; pc < nfa.program.length; pc++) {
      if (nfa.program[pc][NfaTables.OP] < NfaTables.FORK) {
        int[][] dfa = nfa.dfas[nfa.program[pc][NfaTables.DFA]];
        for (int i = 0; i < dfa.length; i++) {
          int state = nfa.bases[pc] + i;
          int next = state + dfa[i][read];
          if (next >= 0 && (after.has(next) || (column != read && ending.has(next)))) {
            bits[state >>> 6] |= 1L << state;
          }
        }
      }
    }
    return bits;
  }

  /** Empties the DFA. The links go too, or a set that is still in use would keep all others. */
  private void forget() {
    for (LiveSet each : known.values()) {
      Arrays.fill(each.steps, null);
    }
    Arrays.fill(none.steps, null);
    Arrays.fill(ending.steps, null);
    known.clear();
  }

  /** Adds the states that lead to a set without reading. */
  private long[] close(long[] bits) {
    boolean[] done = new boolean[nfa.program.length];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int pc = 1; pc < nfa.program.length; pc++) {
        int[] instruction = nfa.program[pc];
        for (int i = NfaTables.NEXT; i < instruction.length && !done[pc]; i++) {
          int target = nfa.bases[instruction[i]];
          done[pc] = (bits[target >>> 6] & (1L << target)) != 0;
          for (int state = nfa.bases[pc]; done[pc] && state < nfa.bases[pc + 1]; state++) {
            if (instruction[NfaTables.OP] >= NfaTables.FORK
                || nfa.dfas[instruction[NfaTables.DFA]][state - nfa.bases[pc]][nfa.classCount]
                    > 0) {
              bits[state >>> 6] |= 1L << state;
              grew = true;
            }
          }
        }
      }
    }
    return bits;
  }
}
