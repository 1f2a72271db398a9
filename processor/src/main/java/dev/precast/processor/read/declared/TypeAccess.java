package dev.precast.processor.read.declared;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What it takes for a generated class to name the user's enum or record. */
public final class TypeAccess {
  private TypeAccess() {}

  public static boolean isHidden(Declaration type) {
    return withOuterTypes(type).anyMatch(Declaration::isPrivate);
  }

  /** Whether the type and all around it are public. */
  public static boolean isOpen(Declaration type) {
    return withOuterTypes(type).allMatch(Declaration::isPublic);
  }

  /** Returns the warnings that naming the type and its members can cause. */
  public static List<String> warnings(Declaration type) {
    List<String> warnings = new ArrayList<>();
    if (Stream.of(
            withOuterTypes(type),
            type.enumConstants().stream(),
            type.parameters().stream().flatMap(each -> each.placesOfComponent().stream()))
        .flatMap(some -> some)
        .anyMatch(Declaration::isDeprecated)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
    if (type.isPublic() && !isOpen(type)) {
      warnings.add("exports");
    }
    return warnings;
  }

  private static Stream<Declaration> withOuterTypes(Declaration type) {
    return Stream.concat(
        Stream.of(type), type.outer().stream().flatMap(TypeAccess::withOuterTypes));
  }
}
