package dev.precast.processor.read;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** What it takes for a generated class to name the user's enum. */
final class EnumAccess {
  private EnumAccess() {}

  static boolean isHidden(Element type) {
    return withOuterTypes(type).stream().anyMatch(each -> each.getModifiers().contains(PRIVATE));
  }

  /** Returns the warnings that naming the enum and its constants can cause. */
  static List<String> warnings(Element type, Elements elements) {
    List<Element> types = withOuterTypes(type);
    Stream<? extends Element> constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT);
    List<String> warnings = new ArrayList<>();
    if (Stream.concat(types.stream(), constants).anyMatch(elements::isDeprecated)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
    if (isPublic(type) && !types.stream().allMatch(EnumAccess::isPublic)) {
      warnings.add("exports");
    }

    return warnings;
  }

  private static boolean isPublic(Element type) {
    return type.getModifiers().contains(PUBLIC);
  }

  private static List<Element> withOuterTypes(Element type) {
    return Stream.iterate(type, TypeElement.class::isInstance, Element::getEnclosingElement)
        .toList();
  }
}
