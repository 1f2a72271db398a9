package dev.precast.engine.internal.template.form;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.text.Numerals;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of unsigned 64-bit numbers beyond a {@code long}'s, in a radix that is a power of two.
 */
public record UnsignedForm(long min, long max, Spelling spelling, boolean leadingZeros)
    implements TypedForm {
  /** Returns the bits of one digit. */
  public int bits() {
    return Integer.numberOfTrailingZeros(spelling.radix());
  }

  public int fewestDigits() {
    return spelling.optionalZeros() ? 1 : Math.max(1, spelling.width());
  }

  /** Returns the most digits that may start with a zero. */
  public int mostPadded() {
    return leadingZeros ? Integer.MAX_VALUE : Math.max(1, spelling.width());
  }

  @Override
  public Class<?> type() {
    return Long.class;
  }

  /** Without its last digit each number fits a {@code long}, and so a sequence. */
  @Override
  public Expr expr() {
    int last = spelling.radix() - 1;
    long low = min >>> bits();
    long high = max >>> bits();
    int lowDigit = (int) min & last;
    int highDigit = (int) max & last;
    List<Expr> choices = new ArrayList<>();
    if (low == high) {
      add(low, high, lowDigit, highDigit, choices);
    } else {
      add(high, highDigit < last ? high : -1, 0, highDigit, choices);
      add(lowDigit > 0 ? low + 1 : low, highDigit < last ? high - 1 : high, 0, last, choices);
      add(low, lowDigit > 0 ? low : -1, lowDigit, last, choices);
    }
    return Expr.concat(
        leadingZeros ? Expr.zeroOrMore(new Expr.Text("0")) : Expr.Text.EMPTY, Expr.choice(choices));
  }

  private void add(long low, long high, int lowDigit, int highDigit, List<Expr> choices) {
    Expr digit = numbers(lowDigit, highDigit, 0);
    long first = spelling.width() > 1 ? low : Math.max(1, low);
    if (first <= high) {
      choices.add(Expr.concat(numbers(first, high, Math.max(0, spelling.width() - 1)), digit));
    }
    if (low == 0 && high >= 0 && fewestDigits() == 1) {
      choices.add(digit);
    }
  }

  private Expr numbers(long first, long last, int width) {
    return new Expr.Numbers(
        Progression.of(first, last, 1),
        new Spelling(spelling.digits(), width, width, spelling.optionalZeros() && width > 1)
            .inEitherCase());
  }

  @Override
  public String describe() {
    return "an unsigned number from "
        + example()
        + " to "
        + textOf(max)
        + ", written in radix "
        + spelling.radix();
  }

  @Override
  public String example() {
    return textOf(min);
  }

  @Override
  public boolean matches(CharSequence text, int start, int end) {
    long value = Numerals.readUnsigned(text, start, end, bits(), 0);
    return (value != 0 || Numerals.readUnsigned(text, start, end, bits(), 1) == 0)
        && Long.compareUnsigned(value - min, max - min) <= 0
        && Numerals.isPadded(text, start, end, fewestDigits(), mostPadded());
  }

  @Override
  public Object valueOf(CharSequence text, int start, int end) {
    return Numerals.readUnsigned(text, start, end, bits(), 0);
  }

  @Override
  public String textOf(Object value) {
    return Numerals.spellUnsigned((Long) value, bits(), spelling.digits(), spelling.width());
  }
}
