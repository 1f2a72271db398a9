package dev.precast.processor.compiler;

import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the annotations that another processor, such as AutoValue, has copied before a generated
 * constant in them existed. The copy holds the compiler's text for an unknown value.
 */
final class LostConstants {
  private LostConstants() {}

  /** Looks into the classes that a later round has brought. */
  static List<Finding> among(Set<? extends Element> roots) {
    List<Finding> findings = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      List<Location> copies = Marks.on(type).isPresent() ? List.of() : in(type).toList();
      // If the original has that very text, it is meant.
      if (!copies.isEmpty()
          && !(type.getSuperclass() instanceof DeclaredType original
              && original.getKind() == TypeKind.DECLARED
              && in(original.asElement()).findAny().isPresent())) {
        Location first = copies.get(0);
        findings.add(AnnotationError.LOST_CONSTANT.at(first, first.annotationSimpleName()));
      }
    }
    return findings;
  }

  private static Stream<Location> in(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    Stream<Location> own =
        Stream.<AnnotatedConstruct>concat(
                Stream.of(element), element instanceof TypeElement ? Stream.empty() : partsOf(type))
            .flatMap(annotated -> annotated.getAnnotationMirrors().stream())
            .filter(LostConstants::hasErrorText)
            .map(mirror -> Locations.of(element, Mirrors.nameOf(mirror)));
    return Stream.concat(own, Locations.membersOf(element).stream().flatMap(LostConstants::in));
  }

  private static Stream<TypeMirror> partsOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Stream.concat(
            Stream.of(type),
            ((DeclaredType) type).getTypeArguments().stream().flatMap(LostConstants::partsOf))
        : Stream.of(type);
  }

  private static boolean hasErrorText(AnnotationMirror mirror) {
    return mirror.getElementValues().values().stream()
        .flatMap(value -> Mirrors.itemsOf(value).stream())
        .anyMatch(
            item ->
                item.getValue() instanceof AnnotationMirror nested
                    ? hasErrorText(nested)
                    : Mirrors.isErrorText(item));
  }
}
