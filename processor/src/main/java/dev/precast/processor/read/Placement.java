package dev.precast.processor.read;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.read.template.Creators;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;

/** Reports an annotation that stands where it would not do what it seems to. */
final class Placement {
  private Placement() {}

  /** On a variable, a pattern looks like a check of its values. */
  static void checkPattern(AnnotationUse use, Findings findings) {
    Declaration annotated = use.declaration();
    if (annotated.isField() && !(annotated.isStatic() && annotated.isFinal())) {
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

  /** Whether an accessor only echoes the annotation of its record's component. */
  static boolean isEcho(AnnotationUse use) {
    return use.declaration().isExecutable()
        && use.declaration().placesOfComponent().stream()
            .anyMatch(
                place ->
                    place.isField() && place.annotation(use.location().annotation()).isPresent());
  }

  static void checkConverter(AnnotationUse use, Findings findings) {
    Declaration annotated = use.declaration();
    for (AnnotationUse template : Creators.templatesIn(annotated.outer().orElseThrow())) {
      AnnotationUse resolved = Creators.resolve(template, new Findings());
      // A template without a creator has an error of its own.
      if (resolved == null
          ? Creators.isAskedFor(template) || !template.isResolved()
          : resolved.declaration().parameters().stream()
              .anyMatch(each -> converts(annotated, each))) {
        return;
      }
    }
    // The copies on a record's component get one error.
    boolean isCopy =
        annotated.placesOfComponent().stream()
            .filter(place -> place.annotation(Readers.CONVERTER).isPresent())
            .limit(1)
            .anyMatch(first -> !first.equals(annotated) && converts(annotated, first));
    if (!isCopy) {
      findings.add(AnnotationError.STRAY_CONVERTER.at(use.location()));
    }
  }

  /**
   * Compilers copy the annotation of a record's component. Kotlin copies that of a property to its
   * field, and to a data class's method {@code copy}.
   */
  private static boolean converts(Declaration annotated, Declaration parameter) {
    return (annotated.equals(parameter)
            || parameter.placesOfComponent().contains(annotated)
            || ((annotated.isField() || isOfKotlinCopy(annotated))
                && annotated.simpleName().equals(parameter.simpleName())))
        && annotated
            .converter()
            .map(TypeUse::type)
            .equals(parameter.converter().map(TypeUse::type));
  }

  private static boolean isOfKotlinCopy(Declaration annotated) {
    Declaration owner = annotated.outer().orElseThrow();
    return owner.annotation("kotlin.Metadata").isPresent()
        && owner.membersNamed("copy").stream()
            .anyMatch(copy -> copy.parameters().contains(annotated));
  }
}
