package dev.precast.processor.compiler;

import static java.util.Objects.requireNonNull;

import dev.precast.processor.report.Location;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Converts between the compiler's elements, which last for one round, and locations. */
final class Locations {
  private Locations() {}

  /** Returns those of the annotations that the element has, in the order in which they stand. */
  static List<Location> allOn(Element element, Set<String> annotations) {
    // A record component only echoes the annotations of its field.
    if (!(element instanceof TypeElement) && !element.getKind().isField()) {
      return List.of();
    }
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> !KotlinCompanions.repeatsChosenName(element, mirror))
        .map(Mirrors::nameOf)
        .filter(annotations::contains)
        .map(annotation -> of(element, annotation))
        .toList();
  }

  static Location of(Element element, String annotation) {
    boolean isField = element.getKind().isField();
    TypeElement type =
        (TypeElement) (isField ? requireNonNull(element.getEnclosingElement()) : element);
    String field = isField ? element.getSimpleName().toString() : "";
    return new Location(moduleOf(type), type.getQualifiedName().toString(), field, annotation);
  }

  static Element elementAt(Location location, Elements elements) {
    TypeElement owner =
        location.module().isEmpty()
            ? elements.getTypeElement(location.type())
            : elements.getTypeElement(
                elements.getModuleElement(location.module()), location.type());
    if (location.field().isEmpty()) {
      return owner;
    }
    for (Element member : owner.getEnclosedElements()) {
      if (member.getKind().isField() && member.getSimpleName().contentEquals(location.field())) {
        return member;
      }
    }
    throw new IllegalStateException(location.type() + " has no field " + location.field());
  }

  /** Returns the value as it is written in {@code mirror}, unless it is left at its default. */
  static Optional<AnnotationValue> valueAt(Location location, AnnotationMirror mirror) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(location.attribute())) {
        AnnotationValue value = entry.getValue();
        return Optional.of(
            location.index() == Location.WHOLE_VALUE
                ? value
                : Mirrors.itemsOf(value).get(location.index()));
      }
    }
    return Optional.empty();
  }

  private static String moduleOf(Element element) {
    for (Element outer = element; outer != null; outer = outer.getEnclosingElement()) {
      if (outer instanceof ModuleElement module) {
        return module.getQualifiedName().toString();
      }
    }
    return "";
  }
}
