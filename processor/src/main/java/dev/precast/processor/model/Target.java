package dev.precast.processor.model;

import java.util.List;

/**
 * The class to generate.
 *
 * @param origin the annotated element, as in {@code Net.PORT}
 * @param namedBy the attribute that sets its name
 * @param accepts the user's examples of what matches, for the Javadoc
 * @param rejects the user's examples of what does not
 */
public record Target(
    String packageName,
    String simpleName,
    boolean isPublic,
    String origin,
    String namedBy,
    List<String> accepts,
    List<String> rejects) {
  /** A lookup class. */
  public Target(String packageName, String simpleName, boolean isPublic, String origin) {
    this(packageName, simpleName, isPublic, origin, "className", List.of(), List.of());
  }

  public Target withExamples(List<String> accepts, List<String> rejects) {
    return new Target(packageName, simpleName, isPublic, origin, namedBy, accepts, rejects);
  }

  /** Returns another class for the same element. */
  public Target beside(String name, String attribute) {
    return new Target(packageName, name, isPublic, origin, attribute, accepts, rejects);
  }

  public String qualifiedName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
