package dev.precast.processor.read;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares well-formed patterns with what they are meant to match. */
final class MatchChecks {
  private MatchChecks() {}

  /** Reports each example in {@code accepts} and {@code rejects} that is on the wrong side. */
  static void checkExamples(
      AnnotationUse use, String pattern, Predicate<String> matches, Findings findings) {
    for (WrittenText example : use.texts("accepts")) {
      if (!matches.test(example.text())) {
        findings.add(AnnotationError.NOT_ACCEPTED.at(example.location(), example.text(), pattern));
      }
    }
    for (WrittenText example : use.texts("rejects")) {
      if (matches.test(example.text())) {
        findings.add(AnnotationError.NOT_REJECTED.at(example.location(), example.text(), pattern));
      }
    }
  }

  /**
   * Reports an annotated string constant that does not match, unless it is the pattern itself, or
   * empty and so only a place for the annotation.
   *
   * @param generated the constants of the generated class, from which that one may be built instead
   */
  static void checkConstant(
      AnnotationUse use,
      String pattern,
      Predicate<String> matches,
      Findings findings,
      @Nullable String... generated) {
    if (use.declaration().constantValue().orElse(null) instanceof String constant
        && !constant.isEmpty()
        && !PatternSource.isTheConstant(use)
        && !matches.test(constant)
        && Stream.of(generated).noneMatch(each -> each != null && constant.contains(each))) {
      findings.add(AnnotationError.CONSTANT_MISMATCH.at(use.location(), constant, pattern));
    }
  }

  /** Returns the error for patterns that no text matches. */
  static Finding matchesNothing(Location location, List<String> patterns, Fix withoutNegation) {
    Finding error = AnnotationError.MATCHES_NOTHING.at(location, String.join("\", \"", patterns));
    boolean negates = patterns.stream().anyMatch(pattern -> pattern.startsWith("!"));
    return negates ? error : error.withFix(withoutNegation);
  }
}
