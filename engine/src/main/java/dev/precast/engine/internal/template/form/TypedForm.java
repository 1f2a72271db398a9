package dev.precast.engine.internal.template.form;

import dev.precast.engine.internal.expr.Expr;
import org.jspecify.annotations.Nullable;

/** The texts of one Java type. Its methods serve the engine; generated code has its own. */
public sealed interface TypedForm permits StandardForm, UnsignedForm, TimeForm {
  /** Returns the class of its values, a box for a primitive. */
  Class<?> type();

  Expr expr();

  /** Returns what a value must be, as in "a UUID". */
  String describe();

  String example();

  boolean matches(CharSequence text, int start, int end);

  /** Reads a text that matches. For a day that does not exist, it returns the JDK's exception. */
  Object valueOf(CharSequence text, int start, int end);

  /**
   * Writes a value of its type. That text need not match, and is null if it would lose something.
   */
  default @Nullable String textOf(Object value) {
    return value.toString();
  }
}
