package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import java.util.List;
import java.util.function.Predicate;

/** A character of a glob, or a whole brace group in it. */
sealed interface Token {
  /**
   * One code point.
   *
   * @param offset its index in the pattern, known only for '[' and '('
   */
  record Char(int value, boolean escaped, int offset) implements Token {}

  record Choices(List<List<Token>> alternatives) implements Token {}

  /** A sequence of numbers or letters. */
  record Sequence(Expr values) implements Token {}

  /** Returns the character if it has its special meaning, or -1. An escaped separator keeps it. */
  default int symbol() {
    return this instanceof Char c && (!c.escaped || c.value == '/' || c.value == '\\')
        ? c.value
        : -1;
  }

  default boolean is(char c) {
    return symbol() == c;
  }

  /** Whether this is a separator, or a group that has one anywhere. */
  default boolean holdsSeparator(GlobOptions options) {
    return holds(token -> token.is('/'))
        || (options.has(GlobOptions.Flag.WINDOWS_SEPARATORS) && holds(token -> token.is('\\')));
  }

  /** Whether this is a character that passes, or a group that has one anywhere. */
  default boolean holds(Predicate<Char> test) {
    if (this instanceof Choices choices) {
      for (List<Token> alternative : choices.alternatives) {
        for (Token token : alternative) {
          if (token.holds(test)) {
            return true;
          }
        }
      }
    }
    return this instanceof Char c && test.test(c);
  }
}
