package dev.precast.processor.read;

import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the static methods that read and write a type: a converter's, or the type's own. */
record Parsers(String fromPackage) {
  private static final List<String> OWN_NAMES =
      List.of("parse", "valueOf", "fromString", "of", "create");

  /** Returns the binding by a type's own parser, if it has one. */
  Optional<Binding.Parsed> ownOf(TypeUse use) {
    Declaration type = use.declaration();
    return type == null
        ? Optional.empty()
        : OWN_NAMES.stream()
            .flatMap(name -> parserIn(type, name, use.type()).stream())
            .findFirst()
            .map(method -> binding(use.type(), type, method, null));
  }

  /** Returns the binding by a converter, if that has both methods for the type. */
  Optional<Binding.Parsed> byConverter(Declaration converter, JavaType type) {
    Optional<JavaType> formatted =
        usable(converter, "format")
            .filter(method -> method.result().is(String.class))
            .map(Declaration.StaticMethod::parameter)
            .filter(parameter -> parameter.boxed().equals(type.boxed()))
            .min(Comparator.comparing(JavaType::toString));
    return formatted.flatMap(
        parameter ->
            parserIn(converter, "parse", type)
                .map(method -> binding(type, converter, method, parameter)));
  }

  /** Whether a class has a {@code parse} that gives the type. */
  boolean reads(Declaration converter, JavaType type) {
    return parserIn(converter, "parse", type).isPresent();
  }

  /** Whether calling the methods can cause a warning. */
  boolean isDeprecated(Declaration owner, Binding.Parsed binding) {
    return Stream.concat(usable(owner, binding.method()), usable(owner, "format"))
        .anyMatch(Declaration.StaticMethod::isDeprecated);
  }

  private Optional<Declaration.StaticMethod> parserIn(
      Declaration owner, String name, JavaType type) {
    return usable(owner, name)
        .filter(method -> method.result().boxed().equals(type.boxed()))
        .filter(
            method ->
                method.parameter().is(String.class) || method.parameter().is(CharSequence.class))
        .min(Comparator.comparing(method -> method.parameter().is(CharSequence.class)));
  }

  private Stream<Declaration.StaticMethod> usable(Declaration owner, String name) {
    return owner.staticMethods(name).stream()
        .filter(method -> method.isPublic() || owner.packageName().equals(fromPackage));
  }

  private static Binding.Parsed binding(
      JavaType type,
      Declaration owner,
      Declaration.StaticMethod parser,
      @Nullable JavaType formatted) {
    return new Binding.Parsed(
        type.unboxed(),
        owner.asType(),
        parser.name(),
        parser.parameter().is(CharSequence.class),
        formatted);
  }
}
