package dev.precast.processor.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as source code names it. */
public sealed interface JavaType {
  Named STRING = of(String.class);

  /** Returns a top-level class. */
  static Named of(Class<?> type, JavaType... arguments) {
    return new Named(type.getPackageName(), type.getSimpleName(), List.of(arguments));
  }

  default JavaType boxed() {
    return this;
  }

  default JavaType unboxed() {
    return this;
  }

  /** Whether it is this top-level class, with any type arguments. */
  default boolean is(Class<?> type) {
    return this instanceof Named named
        && named.packageName.equals(type.getPackageName())
        && named.label.equals(type.getSimpleName());
  }

  /** Returns the classes that it names. */
  default List<Named> classes() {
    return List.of();
  }

  enum Primitive implements JavaType {
    BOOLEAN(Boolean.class),
    BYTE(Byte.class),
    SHORT(Short.class),
    INT(Integer.class),
    LONG(Long.class),
    CHAR(Character.class),
    FLOAT(Float.class),
    DOUBLE(Double.class);

    private final Class<?> box;

    Primitive(Class<?> box) {
      this.box = box;
    }

    @Override
    public JavaType boxed() {
      return of(box);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A class or an interface.
   *
   * @param label its name without the package, as in {@code Net.Region}
   * @param outer for an inner class of a generic one, that with its arguments
   */
  record Named(String packageName, String label, List<JavaType> arguments, @Nullable Named outer)
      implements JavaType {
    public Named(String packageName, String label, List<JavaType> arguments) {
      this(packageName, label, arguments, null);
    }

    @Override
    public JavaType unboxed() {
      return Stream.<JavaType>of(Primitive.values())
          .filter(each -> each.boxed().equals(this))
          .findAny()
          .orElse(this);
    }

    @Override
    public List<Named> classes() {
      return Stream.concat(
              Stream.of(this),
              Stream.concat(arguments.stream(), Stream.ofNullable(outer))
                  .flatMap(each -> each.classes().stream()))
          .toList();
    }

    public String simpleName() {
      return label.substring(label.lastIndexOf('.') + 1);
    }

    @Override
    public String toString() {
      String name = outer == null ? label : outer + "." + simpleName();
      return arguments.isEmpty()
          ? name
          : arguments.stream().map(JavaType::toString).collect(joining(", ", name + "<", ">"));
    }
  }

  record ArrayOf(JavaType item) implements JavaType {
    @Override
    public List<Named> classes() {
      return item.classes();
    }

    @Override
    public String toString() {
      return item + "[]";
    }
  }

  record Wildcard(JavaType bound, boolean isLowerBound) implements JavaType {
    @Override
    public List<Named> classes() {
      return bound.classes();
    }

    @Override
    public String toString() {
      return (isLowerBound ? "? super " : "? extends ") + bound;
    }
  }
}
