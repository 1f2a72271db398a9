package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.util.BitSet;

/**
 * For each state of an {@link Nfa}, the literal text that every match from there ends with: {@code
 * .java} in the loop of {@code *.java}. An ending is kept as its length and a hash, in one int, so
 * a test can pass wrongly but never fails wrongly.
 */
final class RequiredEndings {
  /** No ending has this value. */
  static final int UNKNOWN = 0;

  private static final int LENGTH_BITS = 6;
  private static final int LONGEST = (1 << LENGTH_BITS) - 1;

  /** The empty ending, which every text has. */
  private static final int EMPTY = 1 << LENGTH_BITS;

  private final int[] endings;

  /** {@link NfaBuilder} works backwards, so a state comes after all that follows it. */
  RequiredEndings(Nfa nfa) {
    endings = new int[nfa.size()];
    endings[Nfa.DEAD] = EMPTY;
    // From these, the ending is all that is left to read.
    BitSet literal = new BitSet();
    for (int state = Nfa.DEAD + 1; state < nfa.size(); state++) {
      int next = nfa.successor(state);
      int ending = endings[next];
      if (nfa.kind(state) == Nfa.Kind.ACCEPT) {
        literal.set(state);
      } else if (nfa.kind(state) == Nfa.Kind.FORK) {
        // The body of a loop is a later state, and has no other way out.
        int other = nfa.argument(state);
        ending = other > state || endings[other] == ending ? ending : EMPTY;
      } else if (literal.get(next) && lengthOf(ending) < LONGEST && isOneChar(nfa.set(state))) {
        literal.set(state);
        ending = prepend((char) nfa.set(state).low(0), ending);
      }
      endings[state] = ending;
    }
  }

  /** Returns the ending that all members require, or else the empty one. */
  int of(NfaStateSet set) {
    int ending = endings[set.state(0)];
    for (int i = 1; i < set.count(); i++) {
      if (endings[set.state(i)] != ending) {
        return EMPTY;
      }
    }
    return ending;
  }

  static boolean mayEnd(CharSequence text, int ending) {
    int found = EMPTY;
    int start = Math.max(0, text.length() - lengthOf(ending));
    for (int i = text.length() - 1; i >= start; i--) {
      found = prepend(text.charAt(i), found);
    }
    return found == ending;
  }

  private static int prepend(char c, int ending) {
    return (31 * (ending >>> LENGTH_BITS) + c) << LENGTH_BITS | (lengthOf(ending) + 1);
  }

  private static int lengthOf(int ending) {
    return ending & LONGEST;
  }

  private static boolean isOneChar(CharSet set) {
    return set.size() == 1 && Character.isBmpCodePoint(set.low(0));
  }
}
