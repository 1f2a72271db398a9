package dev.precast.processor.compiler;

import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Kotlin puts a constant of an interface's companion in both the companion and the interface, with
 * its annotations. Each gives a class, and programs use either name. A name that the annotation
 * chooses can be taken only once.
 */
final class KotlinCompanions {
  private static final Set<String> NAMING_ATTRIBUTES = Set.of("className", "constraint");

  private KotlinCompanions() {}

  /** Whether the same annotation in the interface already generates the class that this names. */
  static boolean repeatsChosenName(Element element, AnnotationMirror annotation) {
    return element.getKind().isField()
        && element.getEnclosingElement() instanceof TypeElement companion
        && companion.getEnclosingElement() instanceof TypeElement outer
        && outer.getKind().isInterface()
        && Mirrors.on(outer, "kotlin.Metadata").isPresent()
        // Only a companion has its instance in the type around it.
        && hasFieldNamedAs(companion, outer)
        && hasFieldNamedAs(element, outer)
        && choosesName(annotation);
  }

  /**
   * Whether it is, or is a parameter of, a method that {@code @JvmStatic} repeats in the outer
   * class.
   */
  static boolean hasStaticTwin(Element element) {
    Element method =
        element.getEnclosingElement() instanceof ExecutableElement outer ? outer : element;
    return method.getKind() == ElementKind.METHOD
        && !method.getModifiers().contains(Modifier.STATIC)
        && Mirrors.on(method, "kotlin.jvm.JvmStatic").isPresent();
  }

  private static boolean hasFieldNamedAs(Element namesake, TypeElement owner) {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .anyMatch(field -> field.getSimpleName().contentEquals(namesake.getSimpleName()));
  }

  private static boolean choosesName(AnnotationMirror annotation) {
    return annotation.getElementValues().entrySet().stream()
        .anyMatch(
            entry ->
                NAMING_ATTRIBUTES.contains(entry.getKey().getSimpleName().toString())
                    && !"".equals(entry.getValue().getValue()));
  }
}
