package dev.precast.engine.internal.template.run;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.template.FormatFaults;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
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
        return decimal.format(asDecimal((Number) value));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(capture.label() + ": " + e.getMessage(), e);
      }
    }
    if (!(value instanceof CharSequence) && !isStandard(token, value)) {
      throw wrongType(capture.rule(), value);
    }
    String text = value.toString();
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

  private static boolean isStandard(Token token, Object value) {
    return token instanceof Token.Standard standard
        && switch (standard) {
          case UUID -> value instanceof UUID;
          case DATE -> value instanceof LocalDate;
          case DOUBLE -> value instanceof Double || isWhole(value);
          case FLOAT -> value instanceof Float || isWhole(value);
        };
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
