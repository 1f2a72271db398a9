package dev.precast.engine.brace;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.parse.BlanksInList;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import java.util.List;

/**
 * Expands brace patterns as Bash 5.2 does: lists, nesting, and sequences of numbers or letters with
 * steps and padding. Only braces, commas, {@code ..} and the backslash are special, and {@code
 * ${...}} is left alone.
 *
 * <pre>{@code
 * Braces.expand("db{1..2}.{eu,us}");           // [db1.eu, db1.us, db2.eu, db2.us]
 * Braces.parse("{1..1000000000}").get(41);     // "42", with nothing expanded
 * }</pre>
 */
public final class Braces {
  private Braces() {}

  /**
   * Returns all values as an immutable list, with order, duplicates and empty values kept.
   *
   * @throws PatternException if there are more than 1,000,000 values, or another limit is passed
   */
  public static List<String> expand(String pattern) {
    return expand(pattern, Limits.VALUES);
  }

  /**
   * Like {@link #expand(String)}, but allows up to {@code limit} values.
   *
   * @throws PatternException if a limit is passed
   */
  public static List<String> expand(String pattern, int limit) {
    return Values.of(BraceParser.parse(pattern, false), pattern, limit).list(limit);
  }

  /**
   * Parses a pattern without expanding it. As in Bash, malformed braces are text.
   *
   * @throws PatternException if a limit is passed
   */
  public static BracePattern parse(String pattern) {
    return new BracePattern(pattern, false);
  }

  /**
   * Like {@link #parse}, but refuses likely slips: an unclosed brace, a broken sequence such as
   * {@code {1..a}}, a range inside a list such as {@code {1..3,7}}, a backslash before a letter,
   * and other tools' ranges such as {@code node[01-10]}.
   *
   * @throws PatternException for a slip, with its offset, or if a limit is passed
   */
  public static BracePattern parseStrict(String pattern) {
    return new BracePattern(pattern, true);
  }

  /** Returns a pattern whose only value is {@code text}, also as part of a larger pattern. */
  public static String escape(String text) {
    return BlanksInList.escaped(Escapes.add(text, "{,}$[").replace("..", ".\\."));
  }
}
