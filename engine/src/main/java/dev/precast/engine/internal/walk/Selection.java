package dev.precast.engine.internal.walk;

import java.util.Optional;
import java.util.Set;

/** What is wanted of the entries of one directory. Immutable and thread-safe. */
public interface Selection {
  /** Returns whether the entry is wanted. */
  boolean matches(String name, boolean isDirectory);

  /** Returns whether anything below the entry could be wanted. */
  boolean couldMatchBelow(String name);

  /** Returns what is wanted in a subdirectory. */
  Selection enter(String name);

  /** Returns the only names that matter, if they are so few that looking them up beats reading. */
  default Optional<Set<String>> names() {
    return Optional.empty();
  }
}
