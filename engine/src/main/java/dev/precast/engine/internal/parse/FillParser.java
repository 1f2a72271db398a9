package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;

/** Reads the bounds of a fill: two whole numbers, or two letters of any script. */
public final class FillParser {
  private FillParser() {}

  /** Returns {@link Expr.Numbers} or {@link Expr.Letters}. A refusal quotes the bound at fault. */
  public static Expr parse(String from, String to, long step) {
    checkBound(from, from, to);
    checkBound(to, from, to);
    if (isLetter(from) && isLetter(to)) {
      return new Expr.Letters(Progression.of(from.codePointAt(0), to.codePointAt(0), step));
    }
    Expr numbers = Sequences.numbers(from, to, step);
    if (numbers == null) {
      throw PatternError.MIXED_BOUNDS.advising(
          advice(from, to), new Source(describe(from, to), from.length() + "..".length()));
    }
    return numbers;
  }

  private static void checkBound(String bound, String from, String to) {
    Checks.length(bound);
    if (!isLetter(bound) && Sequences.number(bound).isEmpty()) {
      throw PatternError.BAD_BOUND.advising(advice(from, to), new Source(bound, 0), bound);
    }
  }

  /** Equal bounds are how one bound is tried alone, and say nothing about the range. */
  private static String advice(String from, String to) {
    return from.equals(to) ? "" : HexAdvice.on(describe(from, to));
  }

  /** Returns the text that stands for a fill in messages. */
  public static String describe(String from, String to) {
    return from + ".." + to;
  }

  private static boolean isLetter(String bound) {
    return bound.codePointCount(0, bound.length()) == 1 && Character.isLetter(bound.codePointAt(0));
  }
}
