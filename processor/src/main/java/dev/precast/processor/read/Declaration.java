package dev.precast.processor.read;

import java.util.List;
import java.util.Optional;

/**
 * A type or a field in the user's source, as far as readers know it. A reader that needs more of
 * the compiler adds a question here.
 */
public interface Declaration {
  enum Kind {
    ENUM,
    RECORD,
    OTHER_TYPE,
    ENUM_CONSTANT,
    FIELD
  }

  Kind kind();

  String simpleName();

  String packageName();

  boolean isPublic();

  boolean isPrivate();

  boolean isDeprecated();

  /** Returns the type that this is declared in, unless it is a top-level type. */
  Optional<Declaration> outer();

  /** Returns the constants in their order, if this is an enum. */
  List<Declaration> enumConstants();

  /** Returns the components in their order, if this is a record. */
  List<Declaration> recordComponents();

  boolean hasTypeParameters();

  /** Returns where a field's type is declared, unless it is no class or unknown in this round. */
  Optional<Declaration> type();

  /** Whether a field's type does not exist, or not yet. */
  boolean hasUnknownType();

  /** Returns the qualified name of a field's type, without type arguments. */
  String typeName();

  /** Returns a field's value, if it is a compile-time constant that is known in this round. */
  Optional<Object> constantValue();

  Optional<AnnotationUse> annotation(String qualifiedName);

  /** Whether code in this one's package can name a class, given its class path or module. */
  boolean canSee(String qualifiedName);

  default boolean isField() {
    return kind() == Kind.FIELD || kind() == Kind.ENUM_CONSTANT;
  }

  /** Returns the name without its package, as in {@code Net.PORT}. */
  default String label() {
    return outer().map(type -> type.label() + ".").orElse("") + simpleName();
  }
}
