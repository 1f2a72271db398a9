package dev.precast.processor.compiler;

import static java.util.stream.Collectors.toSet;

import dev.precast.processor.model.GeneratedMark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** A class that the compiler already knows by the name of one that is about to be generated. */
record Namesake(TypeElement type) {
  /** Release 1.0 left no mark, but each of its classes has one of these sets of members. */
  private static final List<Set<String>> UNMARKED_SHAPES =
      List.of(
          Set.of("matches", "pattern", "LazyPattern"),
          Set.of("of", "find", "constants", "listConstants"));

  boolean isGenerated() {
    return Mirrors.on(type, GeneratedMark.ANNOTATION).isPresent() || hasUnmarkedShape();
  }

  /** Returns the element that it was generated from, as in {@code Net.PORT}, if it tells. */
  Optional<String> origin() {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().toString().startsWith(GeneratedMark.ORIGIN_FIELD))
        .findFirst()
        .map(VariableElement::getConstantValue)
        .map(Object::toString);
  }

  /** Whether replacing it with this source changes what other annotations can read from it. */
  boolean hasOtherConstantsThan(String source) {
    return !DeclaredConstants.of(type).equals(DeclaredConstants.in(source));
  }

  private boolean hasUnmarkedShape() {
    Set<String> members =
        type.getEnclosedElements().stream()
            .map(member -> member.getSimpleName().toString())
            .collect(toSet());
    return type.getModifiers().contains(Modifier.FINAL)
        && UNMARKED_SHAPES.stream().anyMatch(members::containsAll);
  }
}
