package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.text.Numerals;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads the bounds of a sequence, as braces and fills write them. */
public final class Sequences {
  private Sequences() {}

  /** Returns the values of {@code from..to} or {@code from..to..step}, or null if it is neither. */
  public static @Nullable Expr parse(String body) {
    int dots = body.indexOf("..");
    if (dots < 0) {
      return null;
    }
    int moreDots = body.indexOf("..", dots + 2);
    String from = body.substring(0, dots);
    String to = body.substring(dots + 2, moreDots < 0 ? body.length() : moreDots);
    OptionalLong step = moreDots < 0 ? OptionalLong.of(1) : number(body.substring(moreDots + 2));
    if (step.isEmpty()) {
      return null;
    }
    boolean letters = isAsciiLetter(from) && isAsciiLetter(to);
    OptionalLong first = letters ? OptionalLong.of(from.charAt(0)) : number(from);
    OptionalLong last = letters ? OptionalLong.of(to.charAt(0)) : number(to);
    // To count upwards Bash negates a negative step, which it cannot do to the least long.
    if (step.getAsLong() == Long.MIN_VALUE && first.orElse(0) < last.orElse(0)) {
      return null;
    }
    return letters
        ? new Expr.Letters(Progression.of(from.charAt(0), to.charAt(0), step.getAsLong()))
        : numbers(from, to, step.getAsLong());
  }

  /** Returns the numbers between the bounds, or null unless both are numbers. */
  static Expr.@Nullable Numbers numbers(String from, String to, long step) {
    OptionalLong first = number(from);
    OptionalLong last = number(to);
    if (first.isEmpty() || last.isEmpty()) {
      return null;
    }
    return new Expr.Numbers(
        Progression.of(first.getAsLong(), last.getAsLong(), step),
        Spelling.signCounted(Spelling.DECIMAL, widthOf(from, to)));
  }

  /** Returns the width, sign included, that leading zeros in the bounds ask for, or 0. */
  public static int widthOf(String from, String to) {
    return isPadded(from) || isPadded(to) ? Math.max(from.length(), to.length()) : 0;
  }

  static OptionalLong number(String text) {
    long value = Numerals.readSigned(text, 0, text.length(), 0);
    // Every long is a number, so only a second fallback tells 0 from a text that is none.
    return value != 0 || Numerals.readSigned(text, 0, text.length(), 1) == 0
        ? OptionalLong.of(value)
        : OptionalLong.empty();
  }

  private static boolean isPadded(String bound) {
    return (bound.length() > 1 && bound.startsWith("0"))
        || (bound.length() > 2 && bound.startsWith("-0"));
  }

  private static boolean isAsciiLetter(String bound) {
    return bound.length() == 1 && bound.charAt(0) < 128 && Character.isLetter(bound.charAt(0));
  }
}
