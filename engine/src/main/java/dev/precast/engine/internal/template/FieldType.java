package dev.precast.engine.internal.template;

import dev.precast.engine.internal.digits.DecimalDigits;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a field of a template matches. */
public sealed interface FieldType {
  /** A reading of a type. It has no defaults, so a new kind of field cannot be overlooked. */
  interface Visitor<R> {
    R whole(Whole whole);

    R decimal(Decimal decimal);

    R run(Run run);

    R words(Words words);
  }

  <R> R accept(Visitor<R> visitor);

  Expr expr();

  /** Returns what a value must be, as in "a whole number from 1 to 12". */
  String describe();

  /**
   * A whole number.
   *
   * @param open the ends that were left out, and so stand at a limit of {@code long} or {@code int}
   */
  record Whole(Expr.Numbers numbers, Set<Side> open) implements FieldType {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whole(this);
    }

    @Override
    public Expr expr() {
      return numbers;
    }

    public boolean fitsInt() {
      return fitsInt(numbers.values().min()) && fitsInt(numbers.values().max());
    }

    /** Returns it with its open ends at the limits of {@code int}, if it then fits one. */
    public Optional<Whole> asInt() {
      Progression values = numbers.values();
      long first = open.contains(Side.START) ? Integer.MIN_VALUE : values.first();
      long last = open.contains(Side.END) ? Integer.MAX_VALUE : values.last();
      Progression narrowed = Progression.of(first, last, values.step());
      return fitsInt(first) && fitsInt(last)
          ? Optional.of(
              new Whole(new Expr.Numbers(narrowed, numbers.spelling(), numbers.written()), open))
          : Optional.empty();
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
      return "a whole number from " + values.min() + " to " + values.max() + step + radix + padding;
    }

    private static boolean fitsInt(long value) {
      return value == (int) value;
    }
  }

  /** A decimal number. */
  record Decimal(Decimals range) implements FieldType {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.decimal(this);
    }

    @Override
    public Expr expr() {
      return DecimalDigits.of(range);
    }

    @Override
    public String describe() {
      return range.describe();
    }
  }

  /**
   * From {@code min} to {@code max} code points of a set.
   *
   * @param max may be {@link Expr.Repeat#UNBOUNDED}
   * @param written the star, the two stars or the bracket
   */
  record Run(CharSet set, int min, int max, String written) implements FieldType {
    static final String NAME = "*";
    static final String ANYTHING = "**";

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.run(this);
    }

    /** Whether it refuses {@code .} and {@code ..}, as a glob's star does. */
    public boolean skipsDots() {
      return written.equals(NAME) && min <= 2;
    }

    /** Leaves the dots out without a lookahead, which RE2 has not. */
    @Override
    public Expr expr() {
      Expr any = Expr.oneOf(set);
      if (!skipsDots()) {
        return Expr.repeat(any, min, max);
      }
      // After no dot or one, something else must follow. After two, anything may.
      Expr other = Expr.oneOf(set.minus(CharSet.of('.')));
      List<Expr> starts =
          List.of(
              other, Expr.concat(new Expr.Text("."), other), Expr.concat(new Expr.Text(".."), any));
      if (min == 1 && max == Expr.Repeat.UNBOUNDED) {
        return Expr.concat(Expr.choice(starts), Expr.zeroOrMore(any));
      }
      List<Expr> ways = new ArrayList<>();
      for (int length = 1; length <= Math.min(max, starts.size()); length++) {
        int most = max == Expr.Repeat.UNBOUNDED ? max : max - length;
        ways.add(
            Expr.concat(starts.get(length - 1), Expr.repeat(any, Math.max(0, min - length), most)));
      }
      return Expr.choice(ways);
    }

    @Override
    public String describe() {
      String count =
          max == Expr.Repeat.UNBOUNDED
              ? min + " or more"
              : min == max ? "" + min : min + " to " + max;
      String characters = count + (max == 1 ? " character" : " characters");
      return switch (written) {
        case NAME -> characters + " other than '/'" + (skipsDots() ? ", and not . or .." : "");
        case ANYTHING -> characters;
        default -> characters + " of " + Wording.visible(Wording.shorten(written, 100));
      };
    }
  }

  /** One of the values of some braces. Only those of a {@link TemplateNode.Choice} can be empty. */
  record Words(Expr expr, String written) implements FieldType {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.words(this);
    }

    @Override
    public String describe() {
      return "one of " + Wording.visible(Wording.shorten(written, 100));
    }
  }
}
