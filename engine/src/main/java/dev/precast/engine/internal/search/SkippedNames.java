package dev.precast.engine.internal.search;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;

/** The names that the wildcards of a glob do not match. */
public enum SkippedNames {
  HIDDEN,
  DOT_AND_DOT_DOT,
  /** As in an exclusion. */
  NONE;

  public static SkippedNames under(GlobOptions options) {
    if (options.has(Flag.DOT_NAMES)) {
      return NONE;
    }
    return options.has(Flag.DOT) ? DOT_AND_DOT_DOT : HIDDEN;
  }

  /** Returns whether the path has such a name, from the name that starts at {@code from} on. */
  boolean occurIn(String path, int from) {
    if (this == HIDDEN) {
      return (from < path.length() && path.charAt(from) == '.') || path.indexOf("/.", from) >= 0;
    }
    return this == DOT_AND_DOT_DOT && hasDotsName(path, from);
  }

  private static boolean hasDotsName(String path, int from) {
    int name = from;
    do {
      int end = name;
      while (end < path.length() && end < name + 2 && path.charAt(end) == '.') {
        end++;
      }
      if (end > name && (end == path.length() || path.charAt(end) == '/')) {
        return true;
      }
      name = path.indexOf("/.", name) + 1;
    } while (name > 0);
    return false;
  }
}
