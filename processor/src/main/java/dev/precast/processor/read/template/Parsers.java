package dev.precast.processor.read.template;

import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the static methods that read and write a type: a converter's, or the type's own.
 *
 * @param home the package of the record that has the type. The choice is made from there, so that
 *     each template that nests the record reads it alike.
 */
record Parsers(String home) {
  private static final List<String> OWN_NAMES =
      List.of("parse", "valueOf", "fromString", "of", "create");

  /** A binding, with the methods of the user's own that it calls. */
  record Found(Binding.Parsed binding, List<Declaration.StaticMethod> methods) {}

  /** Returns the binding by a type's own parser, if it has one. */
  Optional<Found> ownOf(TypeUse use) {
    Declaration type = use.declaration();
    if (type == null || JdkTypes.includes(use.type())) {
      return JdkTypes.bindingOf(use.type()).map(binding -> new Found(binding, List.of()));
    }
    return OWN_NAMES.stream()
        .flatMap(name -> parserIn(type, name, use.type()).stream())
        .findFirst()
        .map(parser -> new Found(binding(use.type(), type, parser, null), List.of(parser)));
  }

  /** Returns the binding by a converter, if that has both methods for the type. */
  Optional<Found> byConverter(Declaration converter, JavaType type) {
    return usable(converter, "format")
        .filter(method -> method.result().is(String.class))
        .filter(method -> method.parameter().boxed().equals(type.boxed()))
        .min(Comparator.comparing(method -> method.parameter().toString()))
        .flatMap(
            format ->
                parserIn(converter, "parse", type)
                    .map(
                        parser ->
                            new Found(
                                binding(type, converter, parser, format.parameter()),
                                List.of(parser, format))));
  }

  /** Whether a class has a {@code parse} that gives the type. */
  boolean reads(Declaration converter, JavaType type) {
    return parserIn(converter, "parse", type).isPresent();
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
        .filter(method -> method.isPublic() || owner.packageName().equals(home));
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
        formatted,
        Binding.Form.TO_STRING);
  }
}
