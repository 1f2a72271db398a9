package dev.precast.processor.model;

/**
 * The class to generate.
 *
 * @param origin the annotated element, as in {@code Net.PORT}
 */
public record Target(String packageName, String simpleName, boolean isPublic, String origin) {
  public String qualifiedName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
