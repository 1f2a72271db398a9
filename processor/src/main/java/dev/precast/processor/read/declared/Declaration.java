package dev.precast.processor.read.declared;

import dev.precast.processor.model.JavaType;
import java.util.List;
import java.util.Optional;

/**
 * A type or a member in the user's source, as far as readers know it. A reader that needs more of
 * the compiler adds a question here.
 */
public interface Declaration {
  enum Kind {
    ENUM,
    RECORD,
    SEALED_INTERFACE,
    OTHER_TYPE,
    ENUM_CONSTANT,
    FIELD,
    METHOD_OR_PARAMETER
  }

  /** A static method that is neither private nor generic, and has one parameter. */
  record StaticMethod(
      String name, JavaType parameter, JavaType result, boolean isPublic, boolean isDeprecated) {}

  Kind kind();

  String simpleName();

  String packageName();

  boolean isPublic();

  boolean isPrivate();

  /** For a record, that also holds if its canonical constructor is. */
  boolean isDeprecated();

  boolean isStaticFinal();

  /** Returns the type that this is declared in, unless it is a top-level type. */
  Optional<Declaration> outer();

  /** Returns the constants in their order, if this is an enum. */
  List<Declaration> enumConstants();

  /** Returns the components in their order, if this is a record. */
  List<Declaration> recordComponents();

  boolean hasTypeParameters();

  /** Returns the interfaces that a type names as its own. */
  List<Declaration> interfaces();

  /** Returns the direct subtypes, if this is a sealed interface. */
  List<TypeUse> permittedTypes();

  /** Returns a type's methods of that name, inherited ones too. */
  List<StaticMethod> staticMethods(String name);

  /** Returns the type of a field or a component. */
  TypeUse type();

  /**
   * Returns the field, the accessor and the canonical constructor's parameter of the record
   * component that this is or stands for, or else nothing. The compiler copies annotations to all
   * three.
   */
  List<Declaration> placesOfComponent();

  /** Returns the class that a component's {@code @TextConverter} names. */
  Optional<TypeUse> converter();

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

  /** Returns how source code names this type. */
  default JavaType.Named asType() {
    return new JavaType.Named(packageName(), label(), List.of());
  }
}
