package dev.precast.engine.internal.template.form;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.text.Times;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One piece of a date or a time. Each takes as much as it can, and never has to give any back. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of the parts would box them.
public sealed interface TimeElement {
  Expr expr();

  /** Returns its length, or 0 if that varies. */
  default int width() {
    return 0;
  }

  /** Returns where it stops, which may be beyond the end. */
  int skip(CharSequence text, int at, int end);

  /** Tests its own text, and puts what it reads at the ordinal of each field. */
  boolean read(CharSequence text, int start, int end, int[] parts);

  void write(StringBuilder out, TemporalAccessor value);

  /** Returns the characters that it would take too, if they followed. */
  default String extensions() {
    return "";
  }

  /** One of some names, whose index is the value; or without a field, just one text. */
  record Word(@Nullable ChronoField field, List<String> names, boolean anyCase)
      implements TimeElement {
    @Override
    public Expr expr() {
      List<Expr> all = new ArrayList<>();
      for (String name : names) {
        all.add(Expr.concat(name.codePoints().mapToObj(this::casesOf).toList()));
      }
      return Expr.choice(all);
    }

    private Expr casesOf(int c) {
      String one = Character.toString(c);
      return StandardExprs.any(
          anyCase && c < 128 ? one.toLowerCase(Locale.ROOT) + one.toUpperCase(Locale.ROOT) : one);
    }

    /** Returns the value of the first name. */
    public int first() {
      return field == ChronoField.MONTH_OF_YEAR ? 1 : 0;
    }

    @Override
    public int width() {
      return names.stream().allMatch(name -> name.length() == names.get(0).length())
          ? names.get(0).length()
          : 0;
    }

    @Override
    public int skip(CharSequence text, int at, int end) {
      return Times.skipName(text, at, end, names, anyCase);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, int[] parts) {
      int index = Times.nameAt(text, start, end, names, anyCase);
      if (field != null) {
        parts[field.ordinal()] = index + first();
      }
      return index >= 0;
    }

    @Override
    public void write(StringBuilder out, TemporalAccessor value) {
      out.append(
          names.get(field == null ? 0 : value.get(field) - (int) field.range().getMinimum()));
    }
  }

  /** The blanks of {@code lenientSpaces}. */
  record Gap(String written, boolean isOptional) implements TimeElement {
    @Override
    public Expr expr() {
      return Expr.repeat(
          StandardExprs.any(extensions()), isOptional ? 0 : 1, Expr.Repeat.UNBOUNDED);
    }

    @Override
    public int skip(CharSequence text, int at, int end) {
      return Times.skipGap(text, at, end);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, int[] parts) {
      return isOptional || start < end;
    }

    @Override
    public void write(StringBuilder out, TemporalAccessor value) {
      out.append(written);
    }

    @Override
    public String extensions() {
      return " \t";
    }
  }

  /**
   * A number.
   *
   * @param pad what it is padded with. A zero is read in any case.
   * @param reserved if its width varies, the digits of the numbers right after it
   */
  record Digits(ChronoField field, int width, char pad, int reserved) implements TimeElement {
    /** Whether all its digits are allowed, as for a year or a fraction. */
    public boolean isFull() {
      return field == ChronoField.YEAR || field == ChronoField.NANO_OF_SECOND;
    }

    public int min() {
      return isFull() ? 0 : (int) field.range().getMinimum();
    }

    public int max() {
      return isFull() ? (int) Math.pow(10, width) - 1 : (int) field.range().getMaximum();
    }

    /** Returns the value of zero. */
    public int base() {
      return field == ChronoField.YEAR && width == 2 ? 2000 : 0;
    }

    /** Returns what the value grows by with each one. */
    public int unit() {
      return field == ChronoField.NANO_OF_SECOND ? (int) Math.pow(10, 9 - width) : 1;
    }

    @Override
    public Expr expr() {
      if (isFull()) {
        return Expr.repeat(StandardExprs.DIGIT, width, width);
      }
      Expr two = StandardExprs.twoDigits(min(), max(), 1);
      Expr one = Expr.oneOf(CharSet.range('0' + min(), '9'));
      return width == 0
          ? Expr.choice(Expr.concat(Expr.repeat(new Expr.Text("0"), 0, 17), two), one)
          : pad == '0' ? two : Expr.choice(two, Expr.concat(new Expr.Text(" "), one));
    }

    @Override
    public int skip(CharSequence text, int at, int end) {
      return width > 0 ? at + width : Times.skipPart(text, at, end, reserved);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, int[] parts) {
      int number =
          Times.readPart(text, pad == ' ' && text.charAt(start) == ' ' ? start + 1 : start, end);
      parts[field.ordinal()] = base() + number * unit();
      return number >= min() && (isFull() || number <= max());
    }

    @Override
    public void write(StringBuilder out, TemporalAccessor value) {
      Times.appendPart(out, (value.get(field) - base()) / unit(), width, pad);
    }

    @Override
    public String extensions() {
      return width == 0 ? Spelling.DECIMAL : "";
    }
  }

  /** A colon, the seconds and maybe a fraction, as ISO 8601 has them. */
  record Seconds(boolean isOptional) implements TimeElement {
    @Override
    public Expr expr() {
      Expr fraction = Expr.concat(new Expr.Text("."), Expr.repeat(StandardExprs.DIGIT, 1, 9));
      return Expr.repeat(
          Expr.concat(
              new Expr.Text(":"), StandardExprs.twoDigits(0, 59, 1), Expr.optional(fraction)),
          isOptional ? 0 : 1,
          1);
    }

    @Override
    public int skip(CharSequence text, int at, int end) {
      return Times.skipSeconds(text, at, end);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, int[] parts) {
      long nanos = Times.readSeconds(text, start, end);
      parts[ChronoField.SECOND_OF_MINUTE.ordinal()] = (int) (nanos / 1_000_000_000);
      parts[ChronoField.NANO_OF_SECOND.ordinal()] = (int) (nanos % 1_000_000_000);
      return nanos >= 0 && (isOptional || start < end);
    }

    @Override
    public void write(StringBuilder out, TemporalAccessor value) {
      Times.appendSeconds(out, value);
    }

    @Override
    public String extensions() {
      return ":." + Spelling.DECIMAL;
    }
  }

  /**
   * An offset from UTC, from {@code least} to {@code most} characters long.
   *
   * @param zulu the letters that stand for zero
   * @param step the length of its minutes: 3 with a colon, and 2 without
   */
  record Offset(String zulu, int step, int least, int most) implements TimeElement {
    /** Returns the fewest characters that are written. */
    public int written() {
      return step == 3 ? 6 : least;
    }

    @Override
    public Expr expr() {
      Expr pair =
          Expr.concat(new Expr.Text(step == 3 ? ":" : ""), StandardExprs.twoDigits(0, 59, 1));
      return Expr.choice(
          Expr.concat(
              StandardExprs.any("+-"),
              StandardExprs.twoDigits(0, 18, 1),
              Expr.repeat(pair, (least - 3) / step, (most - 3) / step)),
          StandardExprs.any(zulu));
    }

    @Override
    public int width() {
      return zulu.isEmpty() && least == most ? least : 0;
    }

    @Override
    public int skip(CharSequence text, int at, int end) {
      return Times.skipOffset(text, at, end, step, most);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, int[] parts) {
      int seconds = Times.readOffset(text, start, end, zulu, step, least);
      parts[ChronoField.OFFSET_SECONDS.ordinal()] = seconds;
      return seconds != Integer.MIN_VALUE;
    }

    @Override
    public void write(StringBuilder out, TemporalAccessor value) {
      Times.appendOffset(
          out, value.get(ChronoField.OFFSET_SECONDS), !zulu.isEmpty(), step, written());
    }

    @Override
    public String extensions() {
      return least == most ? "" : step == 3 ? ":" : Spelling.DECIMAL;
    }
  }
}
