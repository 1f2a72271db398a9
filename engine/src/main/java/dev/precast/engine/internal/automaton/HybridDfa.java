package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.Rule;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches patterns whose one DFA has too many states, as a hybrid automaton does (Becchi and
 * Crowley): a head, and a tail that runs on its own for each loop that the text enters.
 * Thread-safe.
 *
 * <p>After {@code a1}, the wildcard {@code *a1*b1} stays alive to the end of the text. So one DFA
 * for a thousand such wildcards has a state for each subset of them. Here the head only looks for
 * {@code a1}, {@code a2} and so on, and each find starts a tail such as {@code *b1} on the rest of
 * the text. The states of the patterns then add up, where they multiplied. A tail is skipped if the
 * text lacks its ending.
 */
final class HybridDfa {
  /** What became of a text. */
  enum Result {
    MATCH,
    NO_MATCH,
    TOO_MANY_TAILS
  }

  /** Each tail may read all the rest of the text, so this keeps time linear and the stack small. */
  private static final int MOST_TAILS = 64;

  private final LazyDfa dfa;
  private final List<Rule> rules;
  private final RequiredEndings endings;

  HybridDfa(Nfa nfa, BitSet loopEntries, long budgetBytes) {
    this.dfa = new LazyDfa(nfa, budgetBytes, loopEntries);
    this.rules = nfa.program().rules();
    this.endings = new RequiredEndings(nfa);
  }

  /** Returns null if tails cannot help, or if their results cannot be combined. */
  static @Nullable HybridDfa of(Nfa nfa) {
    BitSet entries = LoopEntries.of(nfa);
    return entries.isEmpty() || !nfa.program().isDecidedByFirstMatch()
        ? null
        : new HybridDfa(nfa, entries, Limits.CACHE_BYTES);
  }

  Result run(CharSequence text) {
    long progress = run(dfa.start(), text, 0, progress(MOST_TAILS, Verdict.NO_RULE));
    if (tailsLeft(progress) < 0) {
      return Result.TOO_MANY_TAILS;
    }
    int rule = firstRule(progress);
    return rule != Verdict.NO_RULE && rules.get(rule).effect() == Rule.Effect.ACCEPT
        ? Result.MATCH
        : Result.NO_MATCH;
  }

  /** Reads the text from {@code begin} on, and runs each tail where it starts. */
  private long run(Cursor from, CharSequence text, int begin, long before) {
    long progress = before;
    Cursor state = from;
    for (int i = begin; i < text.length() && !dfa.isDead(state); i++) {
      int c = text.charAt(i);
      if (c >= Character.MIN_SURROGATE) {
        c = Character.codePointAt(text, i);
        i += Character.charCount(c) - 1;
      }
      int characterClass = dfa.classOf(c);
      Cursor tail = dfa.tail(state, characterClass);
      if (!dfa.isDead(tail) && RequiredEndings.mayEnd(text, endingOf(tail))) {
        progress = progress(tailsLeft(progress) - 1, firstRule(progress));
        if (tailsLeft(progress) >= 0) {
          progress = run(tail, text, i + 1, progress);
        }
        if (tailsLeft(progress) < 0 || firstRule(progress) == 0) {
          return progress;
        }
      }
      state = dfa.next(state, characterClass);
    }
    return progress(tailsLeft(progress), Math.min(firstRule(progress), state.verdict.firstRule()));
  }

  private int endingOf(Cursor tail) {
    int ending = tail.ending;
    if (ending == RequiredEndings.UNKNOWN) {
      ending = endings.of(tail.nfaStates);
      tail.ending = ending;
    }
    return ending;
  }

  /** Packs how many more tails may start, and the first rule that matches, to allocate nothing. */
  private static long progress(int tailsLeft, int firstRule) {
    return (long) tailsLeft << Integer.SIZE | firstRule;
  }

  private static int tailsLeft(long progress) {
    return (int) (progress >> Integer.SIZE);
  }

  private static int firstRule(long progress) {
    return (int) progress;
  }
}
