package dev.precast.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java side of a template's field.
 *
 * @param optional whether it stands in an optional part, and so is boxed
 * @param enumType null unless the kind is {@link Kind#ENUM}
 */
public record Component(String name, Kind kind, boolean optional, @Nullable EnumType enumType) {
  /** The types that a field can have. */
  public enum Kind {
    INT,
    LONG,
    BIG_DECIMAL,
    STRING,
    ENUM
  }

  /**
   * The user's enum for a field of braces.
   *
   * @param label its name without the package, as in {@code Net.Region}
   * @param constants the name of the constant for each distinct value, in order
   */
  public record EnumType(String packageName, String label, Map<String, String> constants) {}
}
