package dev.precast.engine.internal.automaton;

import org.jspecify.annotations.Nullable;

/**
 * An automaton after some text. A walk keeps one for each directory, and so reads only the name of
 * each entry. It is thread-safe, its answers never change, and it can be kept for any time.
 *
 * <p>It is a state of a {@link LazyDfa}. What a match reads is final, so a state that a thread
 * finds in {@code next} without a lock is whole.
 */
public final class Cursor {
  /** The headers and fields of all its objects, and its slots in a {@link StateCache}. */
  private static final int BYTES_OF_OVERHEAD = 200;

  /** With compressed references, which a heap of under 32 GB has by default. */
  private static final int BYTES_OF_REFERENCE = 4;

  final NfaStateSet nfaStates;
  final Verdict verdict;

  /**
   * The successor for each class of the alphabet, or null where it is not known. If a tail of a
   * {@link HybridDfa} can start here, the tail for each class follows.
   */
  final @Nullable Cursor[] next;

  /** Whether the cache holds it. Only used under the lock of the automaton. */
  boolean cached;

  /** What a match from here must end with, once a tail has started here. A race repeats work. */
  int ending = RequiredEndings.UNKNOWN;

  private final LazyDfa dfa;

  Cursor(LazyDfa dfa, NfaStateSet nfaStates, Verdict verdict, int columns) {
    this.dfa = dfa;
    this.nfaStates = nfaStates;
    this.verdict = verdict;
    this.next = new Cursor[columns];
  }

  /** Reads on. The text must not begin in the middle of a surrogate pair. */
  public Cursor after(CharSequence text) {
    return after(text, 0, text.length());
  }

  /** Reads a part of a text, whose ends must not divide a surrogate pair. */
  public Cursor after(CharSequence text, int start, int end) {
    return dfa.advance(this, text, start, end);
  }

  public Cursor after(int codePoint) {
    return dfa.next(this, dfa.classOf(codePoint));
  }

  /** Returns the outcome if the text ends here. */
  public int outcome() {
    return verdict.outcome();
  }

  /** Returns whether it is certain that no rule matches, whatever follows. */
  public boolean isDead() {
    return nfaStates.count() == 0;
  }

  long bytes() {
    return BYTES_OF_OVERHEAD
        + (long) BYTES_OF_REFERENCE * next.length
        + (long) NfaStateSet.BYTES_OF_MEMBER * nfaStates.count()
        + verdict.bytesOfRules();
  }
}
