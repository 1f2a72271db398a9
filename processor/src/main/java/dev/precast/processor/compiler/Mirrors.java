package dev.precast.processor.compiler;

import dev.precast.processor.read.declared.AnnotationUse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Takes plain values out of annotation mirrors, alike on every compiler. */
final class Mirrors {
  /** What compilers give for a constant that they cannot find. */
  private static final String UNRESOLVED = "<error>";

  private Mirrors() {}

  static Optional<AnnotationMirror> on(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(annotation)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  static String nameOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** Returns the values in the form of {@link AnnotationUse#values}. */
  static Map<String, List<Object>> valuesOf(AnnotationMirror mirror, Elements elements) {
    Map<String, List<Object>> values = new LinkedHashMap<>();
    for (var entry : elements.getElementValuesWithDefaults(mirror).entrySet()) {
      values.put(
          entry.getKey().getSimpleName().toString(),
          itemsOf(entry.getValue()).stream()
              .map(item -> isUnresolved(item) ? AnnotationUse.UNRESOLVED : item.getValue())
              .toList());
    }
    return values;
  }

  /** Returns the items of an array value. Some compilers do not wrap a lone item in a list. */
  static List<AnnotationValue> itemsOf(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  /** Whether a value is a string that says what compilers give for an unresolved one. */
  static boolean isErrorText(AnnotationValue value) {
    return UNRESOLVED.equals(value.getValue()) && !UNRESOLVED.equals(value.toString());
  }

  /** Only javac tells an unresolved value from a string that says the same: it adds no quotes. */
  private static boolean isUnresolved(AnnotationValue value) {
    if (value.getValue() != null && !UNRESOLVED.equals(value.getValue())) {
      return false;
    }
    boolean javac = value.getClass().getName().startsWith("com.sun.tools.javac.");
    return !javac || UNRESOLVED.equals(value.toString());
  }
}
