package dev.precast.engine.internal.template.syntax;

import java.util.regex.Pattern;

/**
 * Looks ahead in a template to tell a list from a field. As in Bash, a list has a bare comma. But
 * one that follows an option, or stands in a bracket that is the whole spec, does not count.
 */
final class GroupScanner {
  private static final int NONE = -1;

  private static final Pattern BARE_COMMA = Pattern.compile("(?:^|[^\\\\])(?:\\\\\\\\)*+,");

  private GroupScanner() {}

  /** Whether the group that opens at an index is a list of choices. */
  static boolean isList(String pattern, int open) {
    int depth = 0;
    for (int i = open; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        depth++;
        i = afterBracketSpec(pattern, i) - 1;
      } else if ((depth == 1 && (c == ',' || (i > open + 1 && isOption(pattern, i))))
          || (c == '}' && --depth == 0)) {
        return c == ',';
      }
    }
    return false;
  }

  /**
   * Whether a list from {@code open} to {@code close} is one bracket as well, as <code>{[,]}</code>
   * is.
   */
  static boolean isAlsoBracket(String pattern, int open, int close) {
    return pattern.startsWith("[", open + 1) && bracketEnd(pattern, open + 1) == close;
  }

  /**
   * Whether the bracket at an index is closed before another field starts, whose ']' it would take.
   */
  static boolean isClosed(String pattern, int start) {
    return bracketEnd(pattern, start) != NONE;
  }

  /** Whether a ';' and the name of an option stand at an index. */
  static boolean isOption(String pattern, int index) {
    return pattern.charAt(index) == ';' && FieldOptions.standsAt(pattern, index + 1);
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

  /** Passes a bracket that is a group's whole spec, since it may hold braces and commas. */
  private static int afterBracketSpec(String pattern, int open) {
    int nameEnd = afterName(pattern, open + 1);
    boolean isNamed = nameEnd > open + 1;
    int start = isNamed ? nameEnd + 1 : nameEnd;
    int end = pattern.startsWith(isNamed ? ":[" : "[", nameEnd) ? bracketEnd(pattern, start) : NONE;
    if (end == NONE || end == pattern.length() || ";}".indexOf(pattern.charAt(end)) < 0) {
      return open + 1;
    }
    boolean isField =
        isNamed
            || isNegated(pattern, start)
            || isOption(pattern, end)
            || !BARE_COMMA.matcher(pattern).region(start, end).find();
    return isField ? end : open + 1;
  }

  /** Returns the index after the bracket that opens at an index, if it is closed in its group. */
  private static int bracketEnd(String pattern, int start) {
    int first = start + (isNegated(pattern, start) ? 2 : 1);
    for (int i = first; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '\\') {
        i++;
      } else if (pattern.startsWith("[:", i)
          && pattern.startsWith(":]", afterName(pattern, i + 2))) {
        i = afterName(pattern, i + 2) + 1;
      } else if (pattern.charAt(i) == ']' && i > first) {
        return i + 1;
      } else if (startsField(pattern, i)) {
        break;
      }
    }
    return NONE;
  }

  private static boolean startsField(String pattern, int index) {
    if (pattern.charAt(index) != '{') {
      return false;
    }
    int nameEnd = afterName(pattern, index + 1);
    return nameEnd > index + 1
        ? nameEnd < pattern.length() && ":;}".indexOf(pattern.charAt(nameEnd)) >= 0
        : pattern.startsWith("[", nameEnd) && !pattern.startsWith("[]", nameEnd);
  }

  private static boolean isNegated(String pattern, int start) {
    return pattern.startsWith("^", start + 1) || pattern.startsWith("!", start + 1);
  }
}
