package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** A class that the compiler already knows by the name of one that is about to be generated. */
record ExistingClass(TypeElement type) {

  boolean isGenerated() {
    return Mirrors.on(type, GeneratedMark.ANNOTATION).isPresent();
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
}
