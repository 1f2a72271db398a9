package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.match.PatternException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles users' regexes, and refuses them in the engine's form. */
public final class UserRegex {
  private UserRegex() {}

  public static Pattern compile(String regex, int flags) {
    Checks.length(regex);
    try {
      return Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      // The JDK counts code points, and may point before the start or past the end.
      int index = Math.max(0, Math.min(e.getIndex(), regex.codePointCount(0, regex.length())));
      PatternException refusal =
          RegexError.BAD_REGEX.at(
              new Source(regex, regex.offsetByCodePoints(0, index)), e.getDescription());
      refusal.initCause(e);
      throw refusal;
    }
  }
}
