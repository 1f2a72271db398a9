package dev.precast.engine.internal.walk;

import java.util.function.Predicate;

/**
 * Selects by asking about whole paths, as a generated class needs it.
 *
 * @param prefix the path of this directory with its final slash, or empty at the root
 */
public record PredicateSelection(Predicate<String> paths, Predicate<String> below, String prefix)
    implements Selection {
  /** Deeper than patterns count levels, and of a name that they are unlikely to single out. */
  private static final String FAR_BELOW = "/=".repeat(16);

  @Override
  public boolean matches(String name, boolean isDirectory) {
    String path = prefix + name;
    return paths.test(path) || (isDirectory && matchesAsDirectory(path));
  }

  /**
   * The patterns {@code a/} and {@code a/**} both match the text {@code a/}, but only the first
   * lists that directory. The second gives itself away by matching any path below.
   */
  private boolean matchesAsDirectory(String path) {
    return paths.test(path + "/") && !paths.test(path + FAR_BELOW);
  }

  @Override
  public boolean couldMatchBelow(String name) {
    return below.test(prefix + name);
  }

  @Override
  public Selection enter(String name) {
    return new PredicateSelection(paths, below, prefix + name + "/");
  }
}
