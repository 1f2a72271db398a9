package dev.precast.engine.match;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Compiles and refuses users' regexes. The limits and the form of a message are the engine's, told
 * again here because the rest of the engine depends on this package.
 */
final class Regexes {
  static final int PATTERN_LENGTH = 65_536;
  static final int REGEX_LENGTH = 4_000_000;
  static final int NESTING = 256;

  private static final int CONTEXT = 50;

  private Regexes() {}

  static Pattern compile(String regex, int flags) {
    if (regex.length() > PATTERN_LENGTH) {
      String cause =
          format(
              "[PrecastPatternTooLong] The pattern has %,d characters; the limit is %,d.",
              regex.length(), PATTERN_LENGTH);
      throw refusal(cause, regex, PATTERN_LENGTH, "Split it into several patterns.");
    }
    try {
      return Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      // The JDK counts code points, and may point before the start or past the end.
      int index = Math.max(0, Math.min(e.getIndex(), regex.codePointCount(0, regex.length())));
      PatternException refusal =
          refusal(
              "[PrecastBadRegex] The regex is malformed: " + e.getDescription() + ".",
              regex,
              regex.offsetByCodePoints(0, index),
              "Correct it, or use Pattern.quote for plain text.");
      refusal.initCause(e);
      throw refusal;
    }
  }

  static PatternException refusal(String cause, String pattern, int offset, String fix) {
    int start = Math.max(0, offset - CONTEXT);
    int end = Math.min(pattern.length(), start + 2 * CONTEXT);
    String before = (start > 0 ? "..." : "") + oneLine(pattern.substring(start, offset));
    String after = oneLine(pattern.substring(offset, end)) + (end < pattern.length() ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    String message = String.join("\n", cause, "    " + before + after, "    " + caret, fix);
    return new PatternException(message, pattern, offset);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The engine does not depend on Error Prone.
  static String format(String template, Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }

  private static String oneLine(String text) {
    return text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
  }
}
