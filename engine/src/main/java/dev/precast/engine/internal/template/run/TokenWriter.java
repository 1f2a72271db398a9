package dev.precast.engine.internal.template.run;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.template.FormatFaults;
import dev.precast.engine.internal.runtime.text.Numerals;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.form.TypedForm;
import dev.precast.engine.internal.template.form.UnsignedForm;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Turns the values that a caller gives at run time into the texts of tokens. Thread-safe. */
final class TokenWriter {
  private final Map<Key, Recognizer> recognizers = new ConcurrentHashMap<>();

  /** Compares by identity, since the hash of a token walks its whole tree. */
  private record Key(Token token) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && token == that.token;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(token);
    }
  }

  String textOf(Node.Capture capture, Object value) {
    Token token = requireNonNull(capture.token());
    if (token instanceof Token.Whole whole && isWhole(value)) {
      long number = ((Number) value).longValue();
      if (!whole.numbers().values().contains(number)
          || (value instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
        throw value instanceof BigInteger big && big.bitLength() > 256
            ? new IllegalArgumentException(capture.rule() + ", but is far beyond that.")
            : badValue(capture.rule(), value);
      }
      return whole.numbers().spelling().spell(number);
    }
    if (token instanceof Token.Decimal decimal && (value instanceof BigDecimal || isWhole(value))) {
      try {
        return Numerals.pad(decimal.range().format(asDecimal((Number) value)), decimal.width());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(capture.label() + ": " + e.getMessage(), e);
      }
    }
    String text = value instanceof CharSequence ? value.toString() : typedText(capture, value);
    if (!recognizers
            .computeIfAbsent(new Key(token), key -> Recognizer.of(token))
            .matches(text, 0, text.length())
        || !new Reading(1).setText(0, capture, text, 0, text.length(), null)) {
      throw badValue(capture.rule(), value);
    }
    return text;
  }

  static IllegalArgumentException badValue(String rule, @Nullable Object value) {
    return new IllegalArgumentException(FormatFaults.breach(rule, value));
  }

  static IllegalArgumentException wrongType(String rule, Object value) {
    return new IllegalArgumentException(
        rule + ", but is of the type " + value.getClass().getName() + ".");
  }

  private static String typedText(Node.Capture capture, Object value) {
    TypedForm form = capture.token() instanceof Token.Typed typed ? typed.form() : null;
    Object own =
        form instanceof UnsignedForm && value instanceof Integer small && small >= 0
            ? (Object) small.longValue()
            : value;
    boolean isFloating = form == StandardForm.DOUBLE || form == StandardForm.FLOAT;
    if (form == null || !(form.type().isInstance(own) || (isFloating && isWhole(own)))) {
      throw wrongType(capture.rule(), value);
    }
    String text = form.textOf(own);
    if (text == null) {
      throw badValue(capture.label() + ((TimeForm) form).limits(), value);
    }
    return text;
  }

  private static boolean isWhole(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger;
  }

  private static BigDecimal asDecimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof BigInteger big
        ? new BigDecimal(big)
        : BigDecimal.valueOf(number.longValue());
  }
}
