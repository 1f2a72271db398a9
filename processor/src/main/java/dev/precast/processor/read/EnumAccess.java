package dev.precast.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What it takes for a generated class to name the user's enum. */
final class EnumAccess {
  private EnumAccess() {}

  static boolean isHidden(Declaration type) {
    return withOuterTypes(type).anyMatch(Declaration::isPrivate);
  }

  /** Returns the warnings that naming the enum and its constants can cause. */
  static List<String> warnings(Declaration type) {
    List<String> warnings = new ArrayList<>();
    if (Stream.concat(withOuterTypes(type), type.enumConstants().stream())
        .anyMatch(Declaration::isDeprecated)) {
      warnings.addAll(List.of("deprecation", "removal"));
    }
    if (type.isPublic() && !withOuterTypes(type).allMatch(Declaration::isPublic)) {
      warnings.add("exports");
    }
    return warnings;
  }

  private static Stream<Declaration> withOuterTypes(Declaration type) {
    return Stream.concat(
        Stream.of(type), type.outer().stream().flatMap(EnumAccess::withOuterTypes));
  }
}
