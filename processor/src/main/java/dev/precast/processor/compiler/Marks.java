package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Reads the mark of a class that the compiler already knows. */
final class Marks {
  private Marks() {}

  /** Returns nothing unless Precast generated the class. */
  static Optional<GeneratedMark> on(TypeElement type) {
    return Mirrors.on(type, GeneratedMark.ANNOTATION)
        .map(
            any ->
                ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                    .filter(
                        field -> field.getSimpleName().toString().startsWith(GeneratedMark.FIELD))
                    .findFirst()
                    .map(VariableElement::getConstantValue)
                    .map(Object::toString)
                    .orElse(""))
        .map(GeneratedMark::parse);
  }
}
