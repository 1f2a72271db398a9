package dev.precast.processor.read;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.template.Definitions;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.util.List;

/** Reports an annotation that stands where it would not do what it seems to. */
final class Placement {
  private Placement() {}

  /** On a variable, a pattern looks like a check of its values. */
  static void checkPattern(AnnotationUse use, Findings findings) {
    Declaration annotated = use.declaration();
    if (annotated.isField() && !annotated.isStaticFinal()) {
      String fix =
          "set constraint = \"ValidX\" there and put @ValidX here"
              + (annotated.placesOfComponent().isEmpty()
                  ? ""
                  : ", or give its field a spec in the record's template, as in {"
                      + annotated.simpleName()
                      + ":1..9}");
      findings.add(
          AnnotationError.NOT_A_CHECK.at(
              use.location(), use.location().annotationSimpleName(), fix));
    }
  }

  static void checkConverter(AnnotationUse use, Findings findings) {
    Declaration annotated = use.declaration();
    List<AnnotationUse> copies =
        annotated.placesOfComponent().stream()
            .flatMap(place -> place.annotation(Readers.CONVERTER).stream())
            .toList();
    boolean hasTemplate =
        annotated.outer().flatMap(type -> type.annotation(Definitions.ANNOTATION)).isPresent();
    boolean isStray =
        copies.isEmpty()
            || (copies.get(0).location().equals(use.location())
                ? !hasTemplate
                : !copies.get(0).values().toString().equals(use.values().toString()));
    if (isStray) {
      findings.add(AnnotationError.STRAY_CONVERTER.at(use.location()));
    }
  }
}
