package dev.precast.processor.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the elements to which the compiler copies the annotations of a record component. */
final class ComponentPlaces {
  private ComponentPlaces() {}

  /** Returns them all, given the component or one of them, and nothing for any other element. */
  static List<Element> of(Element element) {
    Element member =
        element.getEnclosingElement() instanceof ExecutableElement method ? method : element;
    if (member.getEnclosingElement() instanceof TypeElement record) {
      List<? extends RecordComponentElement> components = record.getRecordComponents();
      for (int i = 0; i < components.size(); i++) {
        if (member.equals(element)
            ? components.get(i).getSimpleName().contentEquals(element.getSimpleName())
            : ((ExecutableElement) member).getParameters().indexOf(element) == i) {
          List<Element> places = of(record, i);
          return element.getKind() == ElementKind.RECORD_COMPONENT || places.contains(element)
              ? places
              : List.of();
        }
      }
    }
    return List.of();
  }

  private static List<Element> of(TypeElement record, int index) {
    Name name = record.getRecordComponents().get(index).getSimpleName();
    List<Element> places = new ArrayList<>();
    for (Element member : record.getEnclosedElements()) {
      boolean isAccessor =
          member instanceof ExecutableElement method && method.getParameters().isEmpty();
      if ((member.getKind() == ElementKind.FIELD || isAccessor)
          && member.getSimpleName().contentEquals(name)) {
        places.add(member);
      }
    }
    canonicalConstructorOf(record)
        .ifPresent(constructor -> places.add(constructor.getParameters().get(index)));
    return places;
  }

  static Optional<ExecutableElement> canonicalConstructorOf(Element type) {
    return type.getKind() != ElementKind.RECORD
        ? Optional.empty()
        : ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(
                each ->
                    typesOf(each.getParameters())
                        .equals(typesOf(((TypeElement) type).getRecordComponents())))
            .findAny();
  }

  /** Leaves out type annotations, and the difference between an array and varargs. */
  private static List<String> typesOf(List<? extends Element> variables) {
    return variables.stream().map(each -> TypeUses.erasureOf(each.asType())).toList();
  }
}
