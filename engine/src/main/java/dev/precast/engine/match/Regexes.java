package dev.precast.engine.match;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Wording;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles users' regexes, and refuses them in the engine's form. */
final class Regexes {
  private Regexes() {}

  static Pattern compile(String regex, int flags) {
    if (regex.length() > Limits.PATTERN_LENGTH) {
      String cause =
          Wording.format(
              "[PrecastPatternTooLong] The pattern has %s characters; the limit is %s.",
              List.of(regex.length(), Limits.PATTERN_LENGTH));
      throw refusal(cause, regex, Limits.PATTERN_LENGTH, "Split it into several patterns.");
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
    return new PatternException(Wording.message(cause, pattern, offset, fix), pattern, offset);
  }
}
