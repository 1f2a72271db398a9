package dev.precast.engine.internal.template.run;

import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.text.Numerals;
import dev.precast.engine.internal.template.tree.Token;

/** Reads and tests the texts of a whole number. */
final class WholeReader implements Recognizer {
  private final Token.Whole token;
  private final Progression values;
  private final Spelling spelling;
  private final int radix;

  /** For the usual number, in decimal and with no choice of sign or zeros, its width; or else 0. */
  private final int plainWidth;

  private final long min;
  private final long max;

  WholeReader(Token.Whole token) {
    this.token = token;
    this.values = token.numbers().values();
    this.spelling = token.numbers().spelling();
    this.radix = spelling.radix();
    this.min = values.min();
    this.max = values.max();
    boolean isPlain =
        token.isStrict()
            && radix == 10
            && min >= 0
            && values.step() == 1
            && !spelling.optionalZeros();
    this.plainWidth = isPlain ? Math.max(1, spelling.width()) : 0;
  }

  /** Returns the number in any spelling, or the fallback for another text. */
  static long read(int radix, CharSequence text, int start, int end, long fallback) {
    return radix == 10
        ? Numerals.readSigned(text, start, end, fallback)
        : Numerals.readInRadix(text, start, end, radix, fallback);
  }

  long read(CharSequence text, int start, int end) {
    return plainWidth > 0
        ? Numerals.readDigits(text, start, end)
        : read(radix, text, start, end, 0);
  }

  @Override
  public boolean matches(CharSequence text, int start, int end) {
    return isSpelled(read(text, start, end), text, start, end);
  }

  /** Tests a text, given what {@link #read} made of it. */
  boolean isSpelled(long value, CharSequence text, int start, int end) {
    if (plainWidth > 0) {
      return value >= min
          && value <= max
          && (end - start == plainWidth || (end - start > plainWidth && text.charAt(start) != '0'));
    }
    int width = Math.max(1, spelling.width(value < 0));
    return values.contains(value)
        && (value != 0 || read(radix, text, start, end, 1) == 0)
        && switch (token.needless()) {
          case NONE -> value < 0 || text.charAt(start) >= '0';
          case PLUS -> value != 0 || text.charAt(start) != '-';
          case PLUS_AND_MINUS_ZERO -> true;
        }
        && Numerals.isPadded(
            text,
            start,
            end,
            spelling.optionalZeros() ? 1 : width,
            token.leadingZeros() ? Integer.MAX_VALUE : width);
  }
}
