package dev.precast.processor.read;

import dev.precast.processor.model.Model;
import dev.precast.processor.model.ValidationApi;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the attribute {@code constraint}. */
final class ConstraintReader {
  private static final String ATTRIBUTE = "constraint";

  private ConstraintReader() {}

  /** Returns null if none is asked for, or if it or its lookup class has errors. */
  static @Nullable Model read(AnnotationUse use, @Nullable Model lookup, Findings findings) {
    if (!isAskedFor(use)) {
      return null;
    }
    String name = use.string(ATTRIBUTE);
    Location location = use.locationOf(ATTRIBUTE);
    if (!Targets.isClassName(name)) {
      findings.add(AnnotationError.BAD_CLASS_NAME.at(location, name).withFix(Fix.CONSTRAINT_NAME));
      return null;
    }
    for (ValidationApi api : ValidationApi.values()) {
      if (use.declaration().canSee(api.constraintAnnotation())) {
        return lookup == null
            ? null
            : new Model.OfConstraint(lookup.target().beside(name, ATTRIBUTE), lookup, api);
      }
    }
    findings.add(AnnotationError.NO_VALIDATION_API.at(location, name));
    return null;
  }

  /** A switch has no such attribute. */
  static boolean isAskedFor(AnnotationUse use) {
    return use.values().getOrDefault(ATTRIBUTE, List.of("")).get(0) instanceof String name
        && !name.isEmpty();
  }
}
