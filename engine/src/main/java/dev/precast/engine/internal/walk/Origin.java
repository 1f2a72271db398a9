package dev.precast.engine.internal.walk;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A directory that a walk descends from: the root, or the base of a pattern that leaves it.
 *
 * @param prefix what the paths of its entries start with; empty for the root
 * @param wanted what the include list says
 * @param kept what the ignore list leaves
 * @param fence a directory below it that is an origin of its own, and so is not entered
 */
public record Origin(
    Path directory, String prefix, Selection wanted, Selection kept, @Nullable Path fence) {
  public boolean isRoot() {
    return prefix.isEmpty();
  }
}
