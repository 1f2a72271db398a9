package dev.precast.engine.internal.automaton;

/**
 * An automaton after some text. A walk keeps one for each directory, and so reads only the name of
 * each entry. It is thread-safe, its answers never change, and it can be kept for any time.
 */
public sealed interface Cursor permits DfaState {
  /** Reads on. The text must not begin in the middle of a surrogate pair. */
  default Cursor after(CharSequence text) {
    return after(text, 0, text.length());
  }

  /** Reads a part of a text, whose ends must not divide a surrogate pair. */
  Cursor after(CharSequence text, int start, int end);

  /** Reads one code point. */
  Cursor after(int codePoint);

  /** Returns the outcome if the text ends here. */
  int outcome();

  /** Returns whether it is certain that no rule matches, whatever follows. */
  boolean isDead();
}
