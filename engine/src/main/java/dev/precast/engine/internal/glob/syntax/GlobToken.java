package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.parse.BraceNode;
import java.util.List;
import java.util.function.Predicate;

/** A character of a glob, or a whole brace group in it. */
sealed interface GlobToken {
  /** Returns the index in the pattern at which the token starts. */
  int offset();

  /** One code point. */
  record Char(int value, boolean escaped, int offset) implements GlobToken {}

  record Choices(List<List<GlobToken>> alternatives, int offset) implements GlobToken {}

  /** A sequence of numbers or letters. */
  record Sequence(BraceNode.Sequence braces) implements GlobToken {
    @Override
    public int offset() {
      return braces.offset();
    }
  }

  /** Returns the text of tokens that are all characters. */
  static String textOf(List<GlobToken> characters) {
    StringBuilder text = new StringBuilder(characters.size());
    for (GlobToken token : characters) {
      text.appendCodePoint(((Char) token).value);
    }
    return text.toString();
  }

  /** Returns a pattern that has these tokens, which are all characters. */
  static String write(List<GlobToken> characters) {
    StringBuilder out = new StringBuilder(characters.size());
    for (GlobToken token : characters) {
      Char c = (Char) token;
      if (c.escaped || "\\{,}$".indexOf(c.value) >= 0) {
        out.append('\\');
      }
      out.appendCodePoint(c.value);
    }
    return out.toString();
  }

  /** Returns the character if it has its special meaning, or -1. An escaped separator keeps it. */
  default int symbol() {
    return this instanceof Char c && (!c.escaped || c.value == '/' || c.value == '\\')
        ? c.value
        : -1;
  }

  default boolean is(char c) {
    return symbol() == c;
  }

  default boolean isSeparator(GlobOptions options) {
    return is('/') || (is('\\') && options.has(GlobOptions.Flag.WINDOWS_SEPARATORS));
  }

  /** Whether this is a separator, or a group that has one anywhere. */
  default boolean holdsSeparator(GlobOptions options) {
    return holds(token -> token.isSeparator(options));
  }

  /** Whether this is a character that passes, or a group that has one anywhere. */
  default boolean holds(Predicate<Char> test) {
    if (this instanceof Choices choices) {
      for (List<GlobToken> alternative : choices.alternatives) {
        for (GlobToken token : alternative) {
          if (token.holds(test)) {
            return true;
          }
        }
      }
    }
    return this instanceof Char c && test.test(c);
  }
}
