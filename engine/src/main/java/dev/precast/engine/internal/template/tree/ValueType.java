package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.expr.CharSet;
import java.util.List;

/** What a Java type tells the template about its field. */
public sealed interface ValueType {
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
    UUID,
    DATE
  }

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
