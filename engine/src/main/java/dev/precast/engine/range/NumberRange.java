package dev.precast.engine.range;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.RangeWords;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.parse.Ranges;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.util.OptionalLong;

/**
 * A range of whole numbers as text: in ASCII digits, with no {@code +} and no {@code -0}. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * NumberRange octet = NumberRange.of(0, 255);
 * octet.regex();                 // (?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]?|0)
 * octet.width(3).matches("007"); // true
 * octet.radix(16).format(171);   // "ab"
 * }</pre>
 */
public final class NumberRange implements TextMatcher {
  private final long from;
  private final long to;
  private final long step;
  private final Expr.Numbers numbers;

  private NumberRange(long from, long to, long step, int width, boolean optionalZeros, int radix) {
    this.from = from;
    this.to = to;
    this.step = step;
    this.numbers = Ranges.of(from, to, step, width, optionalZeros, radix);
  }

  /** Returns the numbers between two bounds, both included and in either order. */
  public static NumberRange of(long from, long to) {
    return new NumberRange(
        from, to, /* step= */ 1, /* width= */ 0, /* optionalZeros= */ false, /* radix= */ 10);
  }

  /**
   * Returns a range of every {@code step}-th number, counted from the first bound. The sign of the
   * step is ignored, and 0 means 1.
   */
  public NumberRange step(long step) {
    Spelling spelling = numbers.spelling();
    return new NumberRange(
        from, to, step, spelling.width(), spelling.optionalZeros(), spelling.radix());
  }

  /**
   * Returns a range whose digits are padded with zeros to at least {@code width}. A minus sign is
   * not counted, and 0 means no padding.
   *
   * @throws PatternException if the width is negative or above 65,536
   */
  public NumberRange width(int width) {
    Spelling spelling = numbers.spelling();
    return new NumberRange(from, to, step, width, spelling.optionalZeros(), spelling.radix());
  }

  /** Returns a range that also accepts fewer zeros than its width asks for. */
  public NumberRange optionalZeros() {
    Spelling spelling = numbers.spelling();
    return new NumberRange(
        from, to, step, spelling.width(), /* optionalZeros= */ true, spelling.radix());
  }

  /**
   * Returns a range that is written in another radix. Letters match in either case.
   *
   * @throws PatternException if the radix is not from 2 to 36
   */
  public NumberRange radix(int radix) {
    Spelling spelling = numbers.spelling();
    return new NumberRange(from, to, step, spelling.width(), spelling.optionalZeros(), radix);
  }

  /** Returns whether {@code value} lies between the bounds and on a step. */
  public boolean contains(long value) {
    return numbers.values().contains(value);
  }

  /** Returns whether {@code text} spells a number of the range, with the right padding. */
  @Override
  public boolean matches(CharSequence text) {
    return numbers.matches(text);
  }

  /**
   * Returns the number that {@code text} spells.
   *
   * @throws NumberFormatException if the text does not match, with the cause
   */
  public long parse(CharSequence text) {
    OptionalLong value = numbers.spelling().read(text, 0, text.length());
    if (value.isEmpty() || !contains(value.getAsLong())) {
      throw new NumberFormatException(
          RangeWords.refusalOf(text, numbers.values(), numbers.spelling()));
    }
    return value.getAsLong();
  }

  /**
   * Returns the text of a number, padded to the width and in lower case.
   *
   * @throws IllegalArgumentException if the number is not in the range
   */
  public String format(long value) {
    if (!contains(value)) {
      throw new IllegalArgumentException(
          value + " is not " + RangeWords.ofValues(numbers.values()));
    }
    return numbers.spelling().spell(value);
  }

  /**
   * Returns a regex for exactly the texts that match, with no anchors and no capturing groups.
   * Longer numbers come first, so a search finds {@code 42} and not {@code 4}.
   *
   * @throws PatternException if an awkward step makes it longer than 4 million characters
   */
  public String regex() {
    return RegexWriter.write(numbers, toString());
  }

  /** Returns the bounds and the step in brace syntax. */
  @Override
  public String toString() {
    return numbers.values().toString();
  }
}
