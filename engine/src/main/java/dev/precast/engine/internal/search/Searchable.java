package dev.precast.engine.internal.search;

import java.util.List;

/** Says which lists of patterns are worth trying without an automaton. */
final class Searchable {
  /** Patterns are tried one by one, so with more of them an automaton's single pass wins. */
  private static final int MOST_PATTERNS = 4;

  /** This bounds what a search reads twice, and keeps a later automaton far within its limits. */
  private static final int LONGEST_PATTERN = 256;

  private Searchable() {}

  static boolean test(List<String> patterns) {
    if (patterns.isEmpty() || patterns.size() > MOST_PATTERNS) {
      return false;
    }
    for (String pattern : patterns) {
      if (pattern.length() > LONGEST_PATTERN || hasSurrogate(pattern)) {
        return false;
      }
    }
    return true;
  }

  /** A search compares chars, so it could find one half of a pair. */
  private static boolean hasSurrogate(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      if (Character.isSurrogate(pattern.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
