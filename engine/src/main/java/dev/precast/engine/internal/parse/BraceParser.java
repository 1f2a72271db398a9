package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;

/** Reads Bash 5.2's brace expansion on plain text, where quotes and spaces are not special. */
public final class BraceParser {
  private final String pattern;
  private final BraceMap map;
  private final boolean strict;
  private final boolean keepEscapes;

  private BraceParser(String pattern, boolean strict, boolean keepEscapes) {
    Checks.length(pattern);
    this.pattern = pattern;
    this.map = new BraceMap(pattern);
    this.strict = strict;
    this.keepEscapes = keepEscapes;
    checkSurrogates();
  }

  /** Returns the values of {@code pattern}. With {@code strict}, likely slips are refused. */
  public static Expr parse(String pattern, boolean strict) {
    return new BraceParser(pattern, strict, false).parseRun(0, pattern.length(), 0);
  }

  /** Parses from {@code start} on, and leaves backslashes in the texts for the next syntax. */
  public static Expr parseKeepingEscapes(String pattern, int start, boolean strict) {
    return new BraceParser(pattern, strict, true).parseRun(start, pattern.length(), 0);
  }

  private Expr parseRun(int start, int end, int level) {
    ConcatBuilder run = new ConcatBuilder();
    int textStart = start;
    for (int i = start; i < end; i++) {
      if (!map.is(i, '{')) {
        continue;
      }
      if (map.is(i - 1, '$')) {
        checkClosed(i, end);
        i = map.partner(i);
      } else if (map.groupEnd(i) >= end || (i == textStart && map.is(i + 1, '}'))) {
        checkClosed(i, end);
      } else {
        run.add(text(textStart, i));
        run.add(parseGroup(i, map.groupEnd(i), level + 1));
        i = map.groupEnd(i);
        textStart = i + 1;
      }
    }
    run.add(text(textStart, end));
    return run.build();
  }

  private Expr parseGroup(int open, int close, int level) {
    Checks.nesting(pattern, open, level);
    if (!map.hasCommaAtAnyDepth(open, close)) {
      Expr sequence = Sequences.parse(pattern.substring(open + 1, close));
      if (sequence instanceof Expr.Numbers numbers) {
        sequence = numbers.at(new Source(pattern, open));
      }
      if (sequence == null && strict) {
        throw brokenSequence(open, close);
      }
      return sequence != null ? sequence : text(open, close + 1);
    }
    List<Expr> alternatives = new ArrayList<>();
    int start = open + 1;
    for (int i = start; i <= close; i = map.next(i)) {
      if (i == close || map.is(i, ',')) {
        checkNotRange(start, i);
        alternatives.add(parseRun(start, i, level));
        start = i + 1;
      }
    }
    if (strict && alternatives.size() == 1) {
      throw brokenSequence(open, close);
    }
    return Expr.choice(alternatives);
  }

  private Expr text(int start, int end) {
    String raw = pattern.substring(start, end);
    return new Expr.Text(keepEscapes ? raw : Escapes.remove(raw));
  }

  private void checkClosed(int open, int end) {
    if (!strict) {
      return;
    }
    int close = map.partner(open);
    if (close >= end) {
      throw PatternError.UNCLOSED_BRACE.at(pattern, open, splice(end, end, "}"));
    }
    // Bash takes no ".." before a '}' for a separator, so {1..} would pass as text.
    if (!map.is(open - 1, '$') && map.is(close - 2, '.') && map.is(close - 1, '.')) {
      throw brokenSequence(open, close);
    }
  }

  private void checkNotRange(int start, int end) {
    if (strict && Sequences.parse(pattern.substring(start, end)) != null) {
      String range = pattern.substring(start, end);
      throw PatternError.RANGE_IN_LIST.at(
          pattern, start, range, splice(start, end, "{" + range + "}"));
    }
  }

  /** Halves that met across a brace would be one character as a value, but two in a regex. */
  private void checkSurrogates() {
    int looseHigh = -1;
    for (int i = 1; i < pattern.length(); i++) {
      if (Character.isHighSurrogate(pattern.charAt(i - 1))) {
        looseHigh = isSyntax(i) ? i - 1 : looseHigh;
        if (map.is(i, '\\') && isLowSurrogate(i + 1)) {
          throw PatternError.SPLIT_SURROGATE.at(pattern, i - 1);
        }
      }
      if (looseHigh >= 0 && isSyntax(i) && isLowSurrogate(map.is(i + 1, '\\') ? i + 2 : i + 1)) {
        throw PatternError.SPLIT_SURROGATE.at(pattern, looseHigh);
      }
    }
  }

  private boolean isSyntax(int index) {
    return map.is(index, '{') || map.is(index, ',') || map.is(index, '}');
  }

  private boolean isLowSurrogate(int index) {
    return index < pattern.length() && Character.isLowSurrogate(pattern.charAt(index));
  }

  private PatternException brokenSequence(int open, int close) {
    return PatternError.BROKEN_SEQUENCE.at(pattern, open, pattern.substring(open, close + 1));
  }

  private String splice(int start, int end, String replacement) {
    return pattern.substring(0, start) + replacement + pattern.substring(end);
  }
}
