package dev.precast.processor.model;

/**
 * The class to generate.
 *
 * @param origin the annotated element, as in {@code Net.PORT}
 * @param namedBy the attribute that sets its name
 */
public record Target(
    String packageName, String simpleName, boolean isPublic, String origin, String namedBy) {
  /** A lookup class. */
  public Target(String packageName, String simpleName, boolean isPublic, String origin) {
    this(packageName, simpleName, isPublic, origin, "className");
  }

  /** Returns another class for the same element. */
  public Target beside(String name, String attribute) {
    return new Target(packageName, name, isPublic, origin, attribute);
  }

  public String qualifiedName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
