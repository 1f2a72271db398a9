package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;

/** Reads Bash 5.2's brace expansion on plain text, where quotes and spaces are not special. */
public final class BraceParser {
  private final String pattern;
  private final BraceMap map;
  private final boolean strict;

  private BraceParser(String pattern, boolean strict) {
    Checks.length(pattern);
    this.pattern = pattern;
    this.map = new BraceMap(pattern);
    this.strict = strict;
    checkSurrogates();
  }

  /** Returns the values of {@code pattern}. With {@code strict}, likely slips are refused. */
  public static Expr parse(String pattern, boolean strict) {
    if (strict) {
      Checks.length(pattern);
      ForeignSyntax.checkBraces(pattern);
    }
    return BraceNode.valuesOf(syntaxOf(pattern, 0, strict));
  }

  /** Returns the syntax tree of {@code pattern} from {@code start} on. */
  public static List<BraceNode> syntaxOf(String pattern, int start, boolean strict) {
    return new BraceParser(pattern, strict).parseRun(start, pattern.length(), 0);
  }

  private List<BraceNode> parseRun(int start, int end, int level) {
    List<BraceNode> run = new ArrayList<>(2);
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
        addText(textStart, i, run);
        run.add(parseGroup(i, map.groupEnd(i), level + 1));
        i = map.groupEnd(i);
        textStart = i + 1;
      }
    }
    addText(textStart, end, run);
    return run;
  }

  private BraceNode parseGroup(int open, int close, int level) {
    Checks.nesting(pattern, open, level);
    if (!map.hasCommaAtAnyDepth(open, close)) {
      return parseSequence(open, close);
    }
    List<List<BraceNode>> alternatives = new ArrayList<>();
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
    return new BraceNode.Choices(alternatives, open);
  }

  private BraceNode parseSequence(int open, int close) {
    String written = pattern.substring(open, close + 1);
    Expr values = Sequences.parse(pattern.substring(open + 1, close));
    if (values == null) {
      if (strict) {
        throw brokenSequence(open, close);
      }
      return new BraceNode.Text(written, open);
    }
    if (values instanceof Expr.Numbers numbers) {
      values = numbers.at(new Source(pattern, open));
    }
    return new BraceNode.Sequence(values, written, open);
  }

  private void addText(int start, int end, List<BraceNode> run) {
    if (start < end) {
      run.add(new BraceNode.Text(pattern.substring(start, end), start));
    }
  }

  private void checkClosed(int open, int end) {
    if (!strict) {
      return;
    }
    int close = map.partner(open);
    if (close >= end) {
      throw PatternError.UNCLOSED_BRACE.at(
          pattern, open, new Source(pattern, end).replacing(0, "}"));
    }
    // Bash takes no ".." before a '}' for a separator, so {1..} would pass as text.
    if (!map.is(open - 1, '$') && map.is(close - 2, '.') && map.is(close - 1, '.')) {
      throw brokenSequence(open, close);
    }
  }

  private void checkNotRange(int start, int end) {
    if (strict && Sequences.parse(pattern.substring(start, end)) != null) {
      String range = pattern.substring(start, end);
      Source at = new Source(pattern, start);
      throw PatternError.RANGE_IN_LIST.at(at, range, at.replacing(end - start, "{" + range + "}"));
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
    return PatternError.BROKEN_SEQUENCE.advising(
        HexAdvice.on(pattern.substring(open + 1, close)),
        new Source(pattern, open),
        pattern.substring(open, close + 1));
  }
}
