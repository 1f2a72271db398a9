package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Location;
import java.util.Optional;
import javax.lang.model.util.ElementFilter;

/** Compares the jar of the annotations with the processor, which reads only its own version's. */
final class Versions {
  /** A copy, since this jar must not refer to that of the annotations. */
  private static final String OWN = "2.0.0";

  private Versions() {}

  /** Returns the error for an annotation that comes from a jar of another version. */
  static Optional<Finding> mismatchAt(Location annotation, Locations locations) {
    String found =
        locations.typeNamed(annotation.module(), GeneratedMark.ANNOTATION).stream()
            .flatMap(mark -> ElementFilter.fieldsIn(mark.getEnclosedElements()).stream())
            .map(version -> String.valueOf(version.getConstantValue()))
            .findFirst()
            .orElse("1.x");
    return found.equals(OWN)
        ? Optional.empty()
        : Optional.of(AnnotationError.VERSION_MISMATCH.at(annotation, found, OWN));
  }
}
