package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.form.TimeKind;
import java.util.List;

/** What a Java type tells the template about its field. */
public sealed interface ValueType {
  /** Returns the type of a list's items, or else this. */
  default ValueType item() {
    return this;
  }

  /** Whether its values are a few constants. */
  default boolean isListed() {
    return this instanceof Constants || this == Plain.BOOLEAN;
  }

  /** The types that need no more than a name. */
  enum Plain implements ValueType {
    /** The template is on no record, so the spec alone decides. */
    UNDECLARED,
    /** A string, or a type that is converted from one. */
    TEXT,
    BIG_INTEGER,
    BIG_DECIMAL,
    DOUBLE,
    FLOAT,
    BOOLEAN,
    UUID
  }

  record Time(TimeKind kind) implements ValueType {}

  /** A primitive whole number, or its box. */
  record Integral(long min, long max) implements ValueType {}

  /** A type that is converted from a text of these characters, which needs its slashes: a URI. */
  record Slashed(CharSet alphabet) implements ValueType {}

  /** An enum. */
  record Constants(String simpleName, List<String> names) implements ValueType {}

  /** A record or a sealed interface with a template. */
  record Nested(Definition definition) implements ValueType {}

  record ListOf(ValueType item) implements ValueType {}

  record MapOf(ValueType key, ValueType value) implements ValueType {}
}
