package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import dev.precast.processor.model.ValidationApi;
import dev.precast.processor.read.Readers;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * The annotations that Precast claims, since an unclaimed one is a warning under {@code
 * -Xlint:all}: its own, and those that it puts on generated classes.
 */
public final class Claims {
  private static final List<String> CONSTRAINT =
      Stream.of(ValidationApi.values()).map(ValidationApi::constraintAnnotation).toList();

  private Claims() {}

  public static Set<String> annotationNames() {
    Set<String> names = new TreeSet<>(Readers.annotationNames());

    names.add(GeneratedMark.ANNOTATION);
    names.addAll(CONSTRAINT);
    return names;
  }

  /** False in a round with a constraint of the user's own, which other processors have to see. */
  public static boolean canClaim(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return annotations.stream()
        .filter(annotation -> CONSTRAINT.contains(annotation.getQualifiedName().toString()))
        .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
        .allMatch(constraint -> Mirrors.on(constraint, GeneratedMark.ANNOTATION).isPresent());
  }
}
