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
  record Found(Binding.Parsed binding, List<Declaration> methods) {}

  /** Returns the binding by a type's own parser, if it has one. */
  Optional<Found> ownOf(TypeUse use) {
    Declaration type = use.declaration();
    if (type == null || JdkTypes.includes(use.type())) {
      return JdkTypes.bindingOf(use.type()).map(binding -> new Found(binding, List.of()));
    }
    return OWN_NAMES.stream()
        .flatMap(name -> parserIn(type, name, use.type()).stream())
        .findFirst()
        .map(parser -> found(use.type(), type, parser, null, Binding.Form.TO_STRING));
  }

  /**
   * Returns the binding by a converter, unless that lacks {@code parse} or has a wrong {@code
   * format}.
   */
  Optional<Found> byConverter(Declaration converter, JavaType type) {
    Declaration format =
        usable(converter, "format")
            .filter(method -> method.type().type().is(String.class))
            .filter(method -> parameterOf(method).boxed().equals(type.boxed()))
            .min(Comparator.comparing(method -> parameterOf(method).toString()))
            .orElse(null);
    return parserIn(converter, "parse", type)
        .filter(any -> format != null || converter.membersNamed("format").isEmpty())
        .map(
            parser ->
                found(
                    type,
                    converter,
                    parser,
                    format,
                    format == null ? Binding.Form.NONE : Binding.Form.TO_STRING));
  }

  /** Whether a class has a {@code parse} that gives the type. */
  boolean reads(Declaration converter, JavaType type) {
    return parserIn(converter, "parse", type).isPresent();
  }

  private Optional<Declaration> parserIn(Declaration owner, String name, JavaType type) {
    return usable(owner, name)
        .filter(method -> method.type().type().boxed().equals(type.boxed()))
        .filter(
            method ->
                parameterOf(method).is(String.class) || parameterOf(method).is(CharSequence.class))
        .min(Comparator.comparing(method -> parameterOf(method).is(CharSequence.class)));
  }

  /** Generated code catches no other {@code Throwable} than an exception. */
  private Stream<Declaration> usable(Declaration owner, String name) {
    return owner.membersNamed(name).stream()
        .filter(
            each -> each.isStatic() && each.parameters().size() == 1 && !each.hasTypeParameters())
        .filter(method -> method.isVisibleIn(home) && method.throwsOnly(Exception.class));
  }

  private static JavaType parameterOf(Declaration method) {
    return method.parameters().get(0).type().type();
  }

  private static Found found(
      JavaType type,
      Declaration owner,
      Declaration parser,
      @Nullable Declaration format,
      Binding.Form form) {
    return new Found(
        new Binding.Parsed(
            type.unboxed(),
            owner.asType(),
            parser.simpleName(),
            parameterOf(parser).is(CharSequence.class),
            format == null ? null : parameterOf(format),
            form),
        format == null ? List.of(parser) : List.of(parser, format));
  }
}
