package dev.precast.engine.internal.template.run;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.template.ParseFaults;
import dev.precast.engine.internal.runtime.text.BigDecimals;
import dev.precast.engine.internal.runtime.text.Numerals;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/** Where each field of one record stands in a text. It is filled once, and then only read. */
public final class Reading {
  /** For each field: its start and its end plus one in a long, and its value if it is whole. */
  private final long[] found;

  /**
   * For each record, its reading; for a list, its items; for a type with a form, its value. Null if
   * there is none.
   */
  private @Nullable Object @Nullable [] parts;

  Reading(int fields) {
    this.found = new long[2 * fields];
  }

  public boolean has(int field) {
    return found[2 * field] != 0;
  }

  public int start(int field) {
    return (int) (found[2 * field] >>> Integer.SIZE);
  }

  public int end(int field) {
    return (int) found[2 * field] - 1;
  }

  /** Returns the value of a field that is a whole number. */
  public long number(int field) {
    return found[2 * field + 1];
  }

  /** Returns a plain value, a reading for a record, or a list of either. */
  public Object valueOf(int field, Node.Capture capture, String text) {
    Token token = capture.token();
    if (token == null || token instanceof Token.Typed) {
      return requireNonNull(requireNonNull(parts)[field]);
    }
    int start = start(field);
    int end = end(field);
    if (token instanceof Token.Whole) {
      return number(field);
    }
    return token instanceof Token.Decimal
        ? BigDecimals.toDecimal(text, start, end)
        : text.substring(start, end);
  }

  void set(int field, int start, int end, long number) {
    found[2 * field] = ((long) start << Integer.SIZE) | (end + 1L);
    found[2 * field + 1] = number;
  }

  void setPart(int field, int start, int end, Object part) {
    set(field, start, end, 0);
    if (parts == null) {
      parts = new Object[found.length / 2];
    }
    parts[field] = part;
  }

  /** Notes a text that is known to match its token, and returns false if it has no value. */
  boolean setText(
      int field,
      Node.Capture capture,
      CharSequence text,
      int start,
      int end,
      Object @Nullable [] fault) {
    Token token = capture.token();
    long number = 0;
    if (token instanceof Token.Whole whole) {
      number = WholeReader.read(whole.numbers().spelling().radix(), text, start, end, 0);
    } else if (token instanceof Token.Decimal && Numerals.hasTooManyDigits(text, start, end)) {
      ParseFaults.noValue(fault, capture.label() + Token.TOO_MANY_DIGITS);
      return false;
    } else if (token instanceof Token.Typed typed) {
      Object value = typed.form().valueOf(text, start, end);
      if (value instanceof DateTimeException cause) {
        ParseFaults.noSuchTime(fault, capture.label(), cause);
        return false;
      } else if (value instanceof Number floating && Double.isInfinite(floating.doubleValue())) {
        ParseFaults.noValue(fault, capture.label() + Token.INFINITE);
        return false;
      }
      setPart(field, start, end, value);
      return true;
    }
    set(field, start, end, number);
    return true;
  }
}
