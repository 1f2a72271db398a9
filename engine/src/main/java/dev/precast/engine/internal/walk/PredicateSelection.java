package dev.precast.engine.internal.walk;

import java.util.function.Predicate;

/**
 * Selects by asking about whole paths, as a generated class needs it.
 *
 * @param prefix the path of this directory with its final slash, or empty at the root
 */
public record PredicateSelection(Predicate<String> paths, Predicate<String> below, String prefix)
    implements Selection {
  @Override
  public boolean matches(String name, boolean isDirectory) {
    return paths.test(prefix + name);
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
