package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.digits.DecimalDigits;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.form.TypedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one leaf of a template matches. */
public sealed interface Token {
  /** What messages say, after the name of a field, of a number that matches but has no value. */
  String TOO_MANY_DIGITS = " has more than 10,000 digits";

  String INFINITE = " is too large for its type";

  Expr expr();

  Properties properties();

  /** Returns the number of tokens that it was made of, with each counted item written out. */
  default long size() {
    return 1;
  }

  /** Returns what a value must be, as in "a whole number from 1 to 12". */
  String describe();

  /** Returns the signs that a text can start with, and that it holds nowhere else. */
  default String signs() {
    return "";
  }

  default boolean isNumber() {
    return this instanceof Whole
        || this instanceof Decimal
        || (this instanceof Typed typed && Number.class.isAssignableFrom(typed.form.type()));
  }

  /** The signs that a number may have without needing them. */
  enum NeedlessSigns {
    NONE,
    PLUS,
    PLUS_AND_MINUS_ZERO
  }

  /** What a run refuses, so that as part of a path it cannot lead elsewhere. */
  enum PathRule {
    NONE(""),
    /** The names {@code .} and {@code ..}, as a glob's star does. */
    NO_DOTS(", and not . or .."),
    STAYS_BELOW(", with no slash in front and no name ..");

    final String words;

    PathRule(String words) {
      this.words = words;
    }
  }

  /**
   * A whole number of at most 64 bits.
   *
   * @param hint what its description ends with
   */
  record Whole(Expr.Numbers numbers, boolean leadingZeros, NeedlessSigns needless, String hint)
      implements Token {

    /** Whether it matches no more than the same sequence does in braces. */
    public boolean isStrict() {
      return !leadingZeros && needless == NeedlessSigns.NONE;
    }

    public boolean isWithin(long min, long max) {
      return min <= numbers.values().min() && numbers.values().max() <= max;
    }

    @Override
    public Expr expr() {
      return isStrict()
          ? numbers
          : Digits.lenient(
              numbers,
              leadingZeros,
              needless != NeedlessSigns.NONE,
              needless == NeedlessSigns.PLUS_AND_MINUS_ZERO);
    }

    @Override
    public String signs() {
      boolean minus =
          numbers.values().min() < 0
              || (needless == NeedlessSigns.PLUS_AND_MINUS_ZERO && numbers.values().contains(0));
      return (minus ? "-" : "")
          + (needless != NeedlessSigns.NONE && numbers.values().max() >= 0 ? "+" : "");
    }

    @Override
    public Properties properties() {
      return isStrict()
          ? Properties.of(numbers)
          : ofNumber(signs(), numbers.spelling().readDigits(), "");
    }

    @Override
    public String describe() {
      Progression values = numbers.values();
      Spelling spelling = numbers.spelling();
      String step =
          values.step() == 1 ? "" : " in steps of " + Long.toUnsignedString(values.step());
      String radix = spelling.radix() == 10 ? "" : ", written in radix " + spelling.radix();
      String padding =
          spelling.width() <= 1
              ? ""
              : (spelling.optionalZeros() ? ", padded to at most " : ", padded to ")
                  + spelling.width()
                  + " digits";
      boolean isAnyLong = values.min() == Long.MIN_VALUE && values.max() == Long.MAX_VALUE;
      return "a whole number "
          + (isAnyLong ? "of at most 64 bits" : "from " + values.min() + " to " + values.max())
          + step
          + radix
          + padding
          + hint;
    }
  }

  /**
   * A decimal, or a whole number of any size.
   *
   * @param width the fewest digits before the point
   * @param plusSign whether it may have a plus sign, even if its range is strict about signs
   */
  record Decimal(Decimals range, int width, boolean leadingZeros, boolean plusSign)
      implements Token {

    /** Whether it matches what its range does, with no zeros in front. */
    public boolean isStrict() {
      return width <= 1 && !leadingZeros && !plusSign;
    }

    /** Whether a text that matches can have more digits than are converted. */
    public boolean canBeTooLong() {
      long whole = Math.max(width, Math.max(digitsOf(range.min()), digitsOf(range.max())));
      return leadingZeros || whole + range.maxScale() > Decimals.MAX_DIGITS;
    }

    @Override
    public Expr expr() {
      return DecimalDigits.of(range, width, leadingZeros, plusSign);
    }

    @Override
    public String signs() {
      return range.signs() + (plusSign ? "+" : "");
    }

    @Override
    public Properties properties() {
      return ofNumber(signs(), Spelling.DECIMAL, range.maxScale() > 0 ? "." : "");
    }

    @Override
    public String describe() {
      return range.describe() + (width <= 1 ? "" : ", padded to " + width + " digits");
    }

    private static int digitsOf(Optional<Decimals.Bound> bound) {
      return bound.map(each -> each.value().toPlainString().length()).orElse(Integer.MAX_VALUE);
    }
  }

  /**
   * From {@code min} to {@code max} code points of a set.
   *
   * @param firsts those that it can start with
   * @param isTrimmed whether it refuses {@link TextOptions#MARGINS} at both ends
   * @param isPlain whether it refuses no more than these components say
   */
  record Run(
      CharSet set,
      CharSet firsts,
      boolean isTrimmed,
      int min,
      int max,
      PathRule pathRule,
      boolean isPlain,
      Expr expr,
      String describe)
      implements Token {

    @Override
    public Properties properties() {
      Properties all = Properties.repeat(Properties.oneOf(set), min, max);
      CharSet margins = isTrimmed ? TextOptions.MARGINS : CharSet.EMPTY;
      return new Properties(
          firsts.minus(margins),
          set.minus(margins),
          set,
          all.minLength(),
          all.maxLength(),
          min,
          max);
    }

    /**
     * Whether it takes any number of characters, so that a longer or a shorter text matches too.
     */
    public boolean isOpen() {
      return isPlain
          && min <= 1
          && max == Expr.Repeat.UNBOUNDED
          && pathRule != PathRule.STAYS_BELOW;
    }
  }

  /**
   * One of the values of plain braces.
   *
   * @param constants for each value that names its constant, that name
   */
  record Words(Expr values, TextOptions options, Map<String, String> constants, String written)
      implements Token {

    /** Whether only the values themselves match. */
    public boolean isExact() {
      return (!options.ignoreCase() && !options.lenientSpaces()) || expr().equals(values);
    }

    @Override
    public Expr expr() {
      return options.exprOf(values);
    }

    @Override
    public Properties properties() {
      return Properties.of(expr());
    }

    @Override
    public String describe() {
      return values instanceof Expr.Text only
          ? Quotes.quote(only.value())
          : "one of " + Wording.visible(Wording.shorten(written, 100));
    }
  }

  /** A Java type that has a form of its own. */
  record Typed(TypedForm form) implements Token {

    @Override
    public Expr expr() {
      return form.expr();
    }

    @Override
    public Properties properties() {
      return Properties.of(expr());
    }

    @Override
    public String describe() {
      return form.describe();
    }
  }

  /**
   * Any other language.
   *
   * @param parts what it was made of, for steps to take; empty if only an automaton can test it
   */
  record Regular(Expr expr, Properties properties, String describe, long size, List<Node> parts)
      implements Token {}

  private static Properties ofNumber(String signs, String digits, String between) {
    return new Properties(
        CharSet.of(signs + digits),
        CharSet.of(digits),
        CharSet.of(signs + digits + between),
        1,
        Properties.UNBOUNDED);
  }
}
