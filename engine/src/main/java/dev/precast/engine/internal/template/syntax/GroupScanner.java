package dev.precast.engine.internal.template.syntax;

/** Looks ahead in a template to tell a list from a field, as Bash would: by a bare comma. */
final class GroupScanner {
  private GroupScanner() {}

  /** Whether the group that opens at an index has a comma outside its inner groups. */
  static boolean hasBareComma(String pattern, int open) {
    int depth = 0;
    for (int i = open; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        depth++;
        i = afterBracketSpec(pattern, i) - 1;
      } else if ((c == ',' && depth == 1) || (c == '}' && --depth == 0)) {
        return c == ',';
      }
    }
    return false;
  }

  /** Returns the index after the name that starts at an index, or that index if there is none. */
  static int afterName(String pattern, int start) {
    int i = start;
    while (i < pattern.length() && isInName(pattern.charAt(i), i == start)) {
      i++;
    }
    return i;
  }

  private static boolean isInName(char c, boolean isFirst) {
    return c < 128 && (Character.isLetter(c) || (!isFirst && (Character.isDigit(c) || c == '_')));
  }

  /** A bracket that is a whole spec may hold braces. Without a name it cannot hold a bare comma. */
  private static int afterBracketSpec(String pattern, int open) {
    int nameEnd = afterName(pattern, open + 1);
    boolean isNamed = nameEnd > open + 1;
    if (!pattern.startsWith(isNamed ? ":[" : "[", nameEnd)) {
      return open + 1;
    }
    int first = nameEnd + (isNamed ? 2 : 1);
    first += pattern.startsWith("^", first) || pattern.startsWith("!", first) ? 1 : 0;
    for (int i = first; i < pattern.length() && (isNamed || pattern.charAt(i) != ','); i++) {
      if (pattern.charAt(i) == '\\') {
        i++;
      } else if (pattern.startsWith("[:", i)
          && pattern.startsWith(":]", afterName(pattern, i + 2))) {
        i = afterName(pattern, i + 2) + 1;
      } else if (pattern.charAt(i) == ']' && i > first) {
        return pattern.startsWith(";", i + 1) || pattern.startsWith("}", i + 1) ? i + 1 : open + 1;
      }
    }
    return open + 1;
  }
}
