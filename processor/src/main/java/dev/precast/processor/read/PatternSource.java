package dev.precast.processor.read;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.util.List;

/** Finds an annotation's patterns: in its {@code value}, or else in the annotated constant. */
final class PatternSource {
  private PatternSource() {}

  /** Returns the patterns, or none if they are missing or unknown in this round. */
  static List<WrittenText> of(AnnotationUse use) {
    if (!use.values().containsKey("value")) {
      return List.of();
    }
    List<WrittenText> written = use.texts("value");
    // A value that is no array has the empty text for its default.
    if (use.location().annotationSimpleName().equals("TextTemplate")
        && use.string("value").isEmpty()) {
      written = List.of();
    }
    return written.isEmpty()
            && use.declaration().constantValue().orElse(null) instanceof String text
        ? List.of(new WrittenText(text, use.location()))
        : written;
  }

  static boolean isTheConstant(AnnotationUse use) {
    return of(use).stream().anyMatch(pattern -> pattern.location().equals(use.location()));
  }

  /** Returns the patterns, or reports why there are none. */
  static List<WrittenText> require(AnnotationUse use, Findings findings) {
    List<WrittenText> patterns = of(use);
    if (patterns.isEmpty()) {
      Declaration annotated = use.declaration();
      // A constant that is built from one still to be generated has no value yet.
      findings.add(
          annotated.isField() && annotated.type().type().is(String.class)
              ? AnnotationError.NOT_CONSTANT.at(use.location()).unlessGenerated()
              : AnnotationError.NO_PATTERN.at(use.location()));
    }
    return patterns;
  }
}
