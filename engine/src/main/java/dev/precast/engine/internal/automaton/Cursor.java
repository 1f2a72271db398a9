package dev.precast.engine.internal.automaton;

/**
 * An automaton after some text. A walk keeps one for each directory, and so reads only the name of
 * each entry. Immutable and thread-safe.
 */
public final class Cursor {
  private final LazyDfa cache;
  private final LazyDfa.State state;

  Cursor(LazyDfa cache, LazyDfa.State state) {
    this.cache = cache;
    this.state = state;
  }

  /** Reads on. The text must not begin in the middle of a surrogate pair. */
  public Cursor after(CharSequence text) {
    return new Cursor(cache, cache.advance(state, text));
  }

  /** Returns the outcome if the text ends here. */
  public int outcome() {
    return state.verdict.outcome();
  }

  /** Returns whether it is certain that no rule matches, whatever follows. */
  public boolean isDead() {
    return state.threads.count() == 0;
  }
}
