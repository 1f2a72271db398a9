package dev.precast.engine.internal.runtime;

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
  /** The NFA. */
  final NfaTables nfa;

  /** The states that lead to the end of a match without reading. */
  final Live ending;

  /** No state. */
  final Live none;

  /** How many sets take about 4 MB. */
  final int capacity;

  /** For each class of characters, whether a match can end with one. */
  final boolean[] lastClasses;

  /** For each ASCII character, whether no match holds it. */
  private final boolean[] foreign = new boolean[128];

  /** The states of the lazy DFA. */
  private final Map<BitSet, Live> known = new HashMap<>();

  /**
   * Prepares to read.
   *
   * @param nfa the template
   */
  public GeneralReader(NfaTables nfa) {
    this.nfa = nfa;
    long[] accept = new long[nfa.bases[nfa.program.length] / 64 + 1];
    capacity = Math.max(256, (1 << 19) / (2 * accept.length + nfa.classCount + 16));
    none = new Live(accept.clone(), nfa.classCount);
    accept[0] = 1;
    ending = new Live(close(accept), nfa.classCount);
    lastClasses = new boolean[nfa.classCount];
    long[] ones = accept.clone();
    Arrays.fill(ones, -1);
    Live all = new Live(ones, nfa.classCount);
    boolean[] unread = new boolean[nfa.classCount];
    for (int i = 0; i < lastClasses.length; i++) {
      lastClasses[i] = !BitSet.valueOf(sourcesOf(ending, i)).isEmpty();
      unread[i] = BitSet.valueOf(sourcesOf(all, i)).isEmpty();
    }
    for (int c = 0; c < foreign.length; c++) {
      foreign[c] = unread[nfa.classOf(c)];
    }
  }

  /**
   * Reads a whole text.
   *
   * @param text the text
   * @return its values, or null if it does not match
   */
  public @Nullable Captures read(String text) {
    Walk walk = new Walk(this, text, 0, text.length(), /* searches= */ false);
    if (!walk.goesOn(nfa.program.length - 1, 0)) {
      return null;
    }
    Captures log = new Captures();
    walk.follow(0, log);
    return log;
  }

  /**
   * Refuses a text that was written from values, if it would be read as others.
   *
   * @param text the text
   * @param written the values, as a reading would log them
   * @return the text
   */
  public String checkReadsBack(String text, Captures written) {
    Captures found = read(text);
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

  /**
   * Tests for an ASCII character that no match holds.
   *
   * @param c the character
   * @return whether it is one
   */
  boolean isForeign(char c) {
    return c < foreign.length && foreign[c];
  }

  /**
   * Takes a new step of the DFA, backwards over one character, and remembers it.
   *
   * @param after the live states after the character
   * @param column its class, plus the number of classes if a match can also end after it
   * @return the live states before it
   */
  synchronized Live stepBack(Live after, int column) {
    long[] bits = sourcesOf(after, column);
    BitSet key = BitSet.valueOf(close(bits));
    Live before = key.isEmpty() ? none : known.get(key);
    if (before == null) {
      if (known.size() == capacity) {
        forget();
      }
      before = new Live(bits, nfa.classCount);
      known.put(key, before);
    }
    after.steps[column] = before;
    return before;
  }

  /**
   * Finds the states that read a character and are then live.
   *
   * @param after the live states after it
   * @param column as for a step
   * @return the set
   */
  private long[] sourcesOf(Live after, int column) {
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
    for (Live each : known.values()) {
      Arrays.fill(each.steps, null);
    }
    Arrays.fill(none.steps, null);
    Arrays.fill(ending.steps, null);
    known.clear();
  }

  /**
   * Adds the states that lead to a set without reading.
   *
   * @param bits the set
   * @return the same array
   */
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

  /** A set of live states. Its fields are final, so it can be shared without a lock. */
  static final class Live {
    /** The members. */
    final long[] bits;

    /** For each column, the set one character earlier, or null if that is not known. */
    final @Nullable Live[] steps;

    /**
     * Creates a set.
     *
     * @param bits the members
     * @param classes the number of classes of characters
     */
    Live(long[] bits, int classes) {
      this.bits = bits;
      this.steps = new Live[2 * classes];
    }

    /**
     * Tests for a state.
     *
     * @param state its number
     * @return whether it is a member
     */
    boolean has(int state) {
      return (bits[state >>> 6] & (1L << state)) != 0;
    }
  }
}
