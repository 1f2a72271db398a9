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
    CLASS,
    SEALED_INTERFACE,
    OTHER_TYPE,
    ENUM_CONSTANT,
    FIELD,
    CONSTRUCTOR,
    METHOD,
    PARAMETER
  }

  Kind kind();

  String simpleName();

  String packageName();

  boolean isPublic();

  boolean isPrivate();

  /** For a record, that also holds if its canonical constructor is. */
  boolean isDeprecated();

  boolean isStatic();

  boolean isFinal();

  boolean isAbstract();

  /** Returns the type that this is declared in, unless it is a top-level type. */
  Optional<Declaration> outer();

  /** Returns the constants in their order, if this is an enum. */
  List<Declaration> enumConstants();

  /** Returns those of a constructor or a method, or the components of a record. */
  List<Declaration> parameters();

  /** Returns the classes that a constructor or a method says it throws. */
  List<Declaration> thrown();

  boolean hasTypeParameters();

  /** Returns the class and the interfaces that a type names as its own. */
  List<Declaration> supertypes();

  /** Returns the direct subtypes, if this is a sealed interface. */
  List<TypeUse> permittedTypes();

  /** Returns a type's constructors, methods and fields, but no inherited ones. */
  List<Declaration> ownMembers();

  /** Returns a type's methods and fields of that name, inherited ones too. */
  List<Declaration> membersNamed(String name);

  /** Returns the type of a variable, or what a method, a constructor or a type gives. */
  TypeUse type();

  /**
   * Returns the field, the accessor and the canonical constructor's parameter of the record
   * component that this is or stands for, or else nothing. The compiler copies annotations to all
   * three.
   */
  List<Declaration> placesOfComponent();

  /** Returns the class that a parameter's {@code @TextConverter} names. */
  Optional<TypeUse> converter();

  /** Returns a field's value, if it is a compile-time constant that is known in this round. */
  Optional<Object> constantValue();

  Optional<AnnotationUse> annotation(String qualifiedName);

  /** Whether code in this one's package can name a class, given its class path or module. */
  boolean canSee(String qualifiedName);

  default boolean isField() {
    return kind() == Kind.FIELD || kind() == Kind.ENUM_CONSTANT;
  }

  default boolean isExecutable() {
    return kind() == Kind.CONSTRUCTOR || kind() == Kind.METHOD;
  }

  /** Whether a type is that top-level class, or a subtype of it. */
  default boolean isA(Class<?> type) {
    return asType().is(type) || supertypes().stream().anyMatch(each -> each.isA(type));
  }

  /** Whether it declares nothing but errors and that kind of exception. */
  default boolean throwsOnly(Class<? extends Exception> kind) {
    return thrown().stream().allMatch(each -> each.isA(kind) || each.isA(Error.class));
  }

  /** Whether code in a package can use a member, given that it can name the type. */
  default boolean isVisibleIn(String home) {
    return isPublic() || (!isPrivate() && packageName().equals(home));
  }

  /**
   * Returns the name without its package, as in {@code Net.PORT}. A constructor has its class's.
   */
  default String label() {
    return kind() == Kind.CONSTRUCTOR
        ? outer().orElseThrow().label()
        : outer().map(type -> type.label() + ".").orElse("") + simpleName();
  }

  /** Returns how source code names this type. */
  default JavaType.Named asType() {
    return new JavaType.Named(packageName(), label(), List.of());
  }
}
