package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.match.PatternException;
import java.util.List;
import java.util.Map;

/**
 * Refuses a backslash before an ASCII letter or digit, where it would escape nothing and be lost.
 * It comes from a Windows path or a regex.
 */
public final class Backslashes {
  private static final Map<Character, String> POSIX_CLASSES =
      Map.of('d', "[:digit:]", 'w', "[:word:]", 's', "[:space:]");

  private Backslashes() {}

  /** Whether the backslash at an index, which no other escapes, would be lost. */
  public static boolean isLost(String pattern, int index) {
    char next = index + 1 < pattern.length() ? pattern.charAt(index + 1) : ' ';
    return next < 128 && Character.isLetterOrDigit(next);
  }

  static void checkBraces(String pattern) {
    int index = firstLost(pattern);
    if (index >= 0) {
      String advice =
          isRegexClass(pattern, index) ? "For digits, write a sequence such as {0..9}." : "";
      throw refusal(pattern, index, advice);
    }
  }

  static void checkGlob(String pattern) {
    int index = firstLost(pattern);
    if (index >= 0) {
      String meant =
          isRegexClass(pattern, index)
              ? "For a regex's class, write " + withPosixClasses(pattern)
              : "For a separator, write " + pattern.replace('\\', '/');
      throw refusal(pattern, index, Wording.format("%s instead.", List.of(meant)));
    }
  }

  /** Returns the error for a template, where only a bracket has a regex's classes. */
  public static PatternException refusalInTemplate(String pattern, int index) {
    return refusal(
        pattern,
        index,
        "dwsDWS".indexOf(pattern.charAt(index + 1)) >= 0 && !isLost(pattern, index + 1)
            ? "A bracket can have \\d, \\w and \\s, and needs no '+': {n:[\\d]}, {word:[^\\s]}."
            : "");
  }

  /** Whoever writes one such backslash means all others as text too. */
  private static PatternException refusal(String pattern, int index, String advice) {
    return PatternError.LOST_BACKSLASH.advising(
        advice, new Source(pattern, index), pattern.charAt(index + 1), Escapes.add(pattern, ""));
  }

  private static int firstLost(String pattern) {
    int index = pattern.indexOf('\\');
    while (index >= 0 && !isLost(pattern, index)) {
      index = pattern.indexOf('\\', index + 2);
    }
    return index;
  }

  /** Tells {@code \d+} from {@code \docs}. */
  private static boolean isRegexClass(String pattern, int index) {
    return isLost(pattern, index)
        && POSIX_CLASSES.containsKey(pattern.charAt(index + 1))
        && !isLost(pattern, index + 1);
  }

  private static String withPosixClasses(String pattern) {
    StringBuilder out = new StringBuilder();
    boolean isInBracket = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\' && isRegexClass(pattern, i)) {
        String members = POSIX_CLASSES.get(pattern.charAt(++i));
        if (isInBracket) {
          out.append(members);
        } else if (pattern.startsWith("+", i + 1) || pattern.startsWith("*", i + 1)) {
          out.append(pattern.charAt(++i)).append("([").append(members).append("])");
        } else {
          out.append('[').append(members).append(']');
        }
      } else if (c == '\\' && i + 1 < pattern.length()) {
        out.append(c).append(pattern.charAt(++i));
      } else {
        isInBracket = c == '[' || (isInBracket && c != ']');
        out.append(c);
      }
    }
    return out.toString();
  }
}
