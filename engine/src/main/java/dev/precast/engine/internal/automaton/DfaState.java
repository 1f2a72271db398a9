package dev.precast.engine.internal.automaton;

import org.jspecify.annotations.Nullable;

/**
 * A state of a {@link LazyDfa}. What a match reads is final, so a state that a thread finds in
 * {@code next} without a lock is whole.
 */
final class DfaState implements Cursor {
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
  final @Nullable DfaState[] next;

  /** Whether the cache holds it. Only used under the lock of the automaton. */
  boolean cached;

  /** What a match from here must end with, once a tail has started here. A race repeats work. */
  int ending = RequiredEndings.UNKNOWN;

  private final LazyDfa dfa;

  DfaState(LazyDfa dfa, NfaStateSet nfaStates, Verdict verdict, int columns) {
    this.dfa = dfa;
    this.nfaStates = nfaStates;
    this.verdict = verdict;
    this.next = new DfaState[columns];
  }

  @Override
  public Cursor after(CharSequence text, int start, int end) {
    return dfa.advance(this, text, start, end);
  }

  @Override
  public Cursor after(int codePoint) {
    return dfa.next(this, dfa.classOf(codePoint));
  }

  @Override
  public int outcome() {
    return verdict.outcome();
  }

  @Override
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
