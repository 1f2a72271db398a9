package dev.precast.processor.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * An annotation, or one value in it, held by name so that it outlives a round.
 *
 * @param module the name of the module, or empty
 * @param field the annotated field, or empty if the type itself is annotated
 * @param attribute empty for the annotation as a whole
 * @param index the position in an array value, or -1 for all of the value
 */
public record Location(
    String module, String type, String field, String annotation, String attribute, int index) {

  /** Returns those of the annotations that the element has, in the order in which they stand. */
  public static List<Location> allOn(Element element, Set<String> annotations) {
    // A record component only echoes the annotations of its field.
    if (!(element instanceof TypeElement) && !element.getKind().isField()) {
      return List.of();
    }
    return element.getAnnotationMirrors().stream()
        .map(Location::nameOf)
        .filter(annotations::contains)
        .map(annotation -> of(element, annotation))
        .toList();
  }

  public static Location of(Element element, String annotation) {
    boolean isField = element.getKind().isField();
    TypeElement type =
        (TypeElement) (isField ? requireNonNull(element.getEnclosingElement()) : element);
    String field = isField ? element.getSimpleName().toString() : "";
    return new Location(
        moduleOf(type), type.getQualifiedName().toString(), field, annotation, "", -1);
  }

  private static String moduleOf(Element element) {
    for (Element outer = element; outer != null; outer = outer.getEnclosingElement()) {
      if (outer instanceof ModuleElement module) {
        return module.getQualifiedName().toString();
      }
    }
    return "";
  }

  /** Returns the element's name without its package, as in {@code Net.PORT}. */
  public static String label(Element element) {
    Element outer = element.getEnclosingElement();
    return (outer instanceof TypeElement ? label(outer) + "." : "") + element.getSimpleName();
  }

  public static Optional<AnnotationMirror> mirrorOn(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(annotation)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  private static String nameOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** Returns the items of an array value. Some compilers do not wrap a lone item in a list. */
  public static List<AnnotationValue> itemsOf(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  public Location at(String attribute, int index) {
    return new Location(module, type, field, annotation, attribute, index);
  }

  public Element element(Elements elements) {
    TypeElement owner =
        module.isEmpty()
            ? elements.getTypeElement(type)
            : elements.getTypeElement(elements.getModuleElement(module), type);
    if (field.isEmpty()) {
      return owner;
    }
    for (Element member : owner.getEnclosedElements()) {
      if (member.getKind().isField() && member.getSimpleName().contentEquals(field)) {
        return member;
      }
    }
    throw new IllegalStateException(type + " has no field " + field);
  }

  /** Returns the value as it is written in {@code mirror}, unless it is left at its default. */
  Optional<AnnotationValue> valueIn(AnnotationMirror mirror) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return Optional.of(index < 0 ? entry.getValue() : itemsOf(entry.getValue()).get(index));
      }
    }
    return Optional.empty();
  }
}
