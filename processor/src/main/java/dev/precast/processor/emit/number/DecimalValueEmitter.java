package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Decimals.Bound;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the code between decimal text and {@code BigDecimal}. The decimals of one class share its
 * helper methods.
 */
public final class DecimalValueEmitter {
  private DecimalValueEmitter() {}

  /**
   * Returns an expression for the {@code BigDecimal} of a text that matches and is not too long.
   *
   * @param span the arguments for the text and its two indexes, as in {@code text, 0, end}
   */
  public static CodeBlock valueOf(ClassDraft draft, String span) {
    return CodeBlock.of("$L($L)", draft.helper("toDecimal", DecimalValueEmitter::toDecimal), span);
  }

  /** Returns a test of whether a text that matches has too many digits to be parsed. */
  public static CodeBlock isTooLong(ClassDraft draft, String span) {
    return CodeBlock.of(
        "$L($L)", draft.helper("hasTooManyDigits", DecimalValueEmitter::hasTooManyDigits), span);
  }

  /**
   * Returns the private method {@code String name(BigDecimal value)}, which refuses what the
   * decimals do not contain.
   *
   * @param prefix what its messages start with, such as {@code "price: "}
   */
  public static MethodSpec formatter(
      ClassDraft draft, Decimals decimals, String name, String prefix) {
    CodeBlock contains = CodeBlock.of("($L)", contains(draft, decimals, name));
    return format(Method.helper(name, "Writes " + decimals.describe() + "."))
        .body(formatBody(draft, decimals, contains, prefix));
  }

  /** Gives a method the parameter, the result and the exception of {@code format}. */
  static Method format(Method method) {
    return method
        .parameter(BigDecimal.class, "value", "the number to write")
        .returns(String.class, "plain digits, with zeros added or dropped as the scales demand")
        .mayThrow(
            IllegalArgumentException.class,
            "if it is outside the range, or has over 10,000 digits");
  }

  static CodeBlock formatBody(
      ClassDraft draft, Decimals decimals, CodeBlock contains, String prefix) {
    String quote = draft.helper("quoteDecimal", DecimalValueEmitter::quoteDecimal);
    CodeBlock scale = CodeBlock.of("value.scale()");
    if (decimals.maxScale() != Decimals.ANY_SCALE) {
      scale = CodeBlock.of("$T.min($L, $L)", Math.class, scale, decimals.maxScale());
    }
    return CodeBlock.builder()
        .beginControlFlow("if (!$L)", contains)
        .addStatement(
            "throw new $T(\n$L$L(value) + $L)",
            IllegalArgumentException.class,
            prefix.isEmpty() ? "" : CodeBlock.of("$L + ", Literals.string(prefix)),
            quote,
            Literals.string(" is not " + decimals.describe()))
        .endControlFlow()
        .addStatement(
            "int scale = $L",
            decimals.minScale() == decimals.maxScale()
                ? decimals.minScale()
                : CodeBlock.of("$T.max($L, $L)", Math.class, decimals.minScale(), scale))
        .addStatement(
            "long whole = value.signum() == 0 ? 1 : $T.max(1, (long) value.precision() - value.scale())",
            Math.class)
        .beginControlFlow("if (whole + scale > $L)", Decimals.MAX_DIGITS)
        .addStatement(
            "throw new $T($L)",
            IllegalArgumentException.class,
            Literals.string(prefix + "The number has more than 10,000 digits"))
        .endControlFlow()
        .addStatement("return value.setScale(scale).toPlainString()")
        .build();
  }

  /**
   * Returns a test of whether the decimals contain the variable {@code value}.
   *
   * @param name names the classes that hold bounds too large for a {@code long}
   */
  static CodeBlock contains(ClassDraft draft, Decimals decimals, String name) {
    String holder = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    List<CodeBlock> tests = new ArrayList<>();
    decimals.min().ifPresent(min -> tests.add(compare(draft, min, ">", holder + "Min")));
    decimals.max().ifPresent(max -> tests.add(compare(draft, max, "<", holder + "Max")));
    if (decimals.maxScale() != Decimals.ANY_SCALE) {
      String fits = draft.helper("fitsScale", DecimalValueEmitter::fitsScale);
      tests.add(CodeBlock.of("$L(value, $L)", fits, decimals.maxScale()));
    }
    return tests.isEmpty()
        ? CodeBlock.of("value != null")
        : CodeBlock.of("$>$>$L$<$<", CodeBlock.join(tests, "\n&& "));
  }

  private static CodeBlock compare(ClassDraft draft, Bound bound, String operator, String holder) {
    String test = operator + (bound.exclusive() ? "" : "=") + " 0";
    BigDecimal value = bound.value();
    if (value.signum() == 0) {
      return CodeBlock.of("value.signum() $L", test);
    }
    CodeBlock number =
        value.unscaledValue().bitLength() < Long.SIZE
            ? CodeBlock.of(
                "$T.valueOf($L$L)",
                BigDecimal.class,
                Literals.number(value.unscaledValue().longValueExact()),
                value.scale() == 0 ? "" : ", " + value.scale())
            : draft.lazily(
                value,
                holder,
                "a bound",
                TypeName.get(BigDecimal.class),
                () ->
                    CodeBlock.of(
                        "new $T($L)", BigDecimal.class, Literals.string(value.toPlainString())));
    return CodeBlock.of("value.compareTo($L) $L", number, test);
  }

  private static MethodSpec toDecimal(String name) {
    return Method.helper(name, "Reads part of a text that is known to be a decimal.")
        .span()
        .returns(BigDecimal.class, "the number, with the scale as written")
        .body(
            """
            long unscaled = 0;
            int scale = 0;
            for (int i = start; i < end; i++) {
              char c = text.charAt(i);
              if (unscaled >= $2T.MAX_VALUE / 10) {
                return new $1T(text.subSequence(start, end).toString());
              } else if (c >= '0') {
                unscaled = unscaled * 10 + (c - '0');
              } else if (c == '.') {
                scale = end - i - 1;
              }
            }
            return $1T.valueOf(text.charAt(start) == '-' ? -unscaled : unscaled, scale);
            """,
            BigDecimal.class,
            Long.class);
  }

  private static MethodSpec hasTooManyDigits(String name) {
    return Method.helper(name, "Tests whether a decimal would take too long to read.")
        .span()
        .returns(boolean.class, "whether it has more than 10,000 digits")
        .body(
            """
            if (end - start <= $1L) {
              return false;
            }
            int digits = 0;
            for (int i = start; i < end && digits <= $1L; i++) {
              digits += text.charAt(i) >= '0' ? 1 : 0;
            }
            return digits > $1L;
            """,
            Decimals.MAX_DIGITS);
  }

  private static MethodSpec fitsScale(String name) {
    return Method.helper(name, "Tests whether a number can be written without rounding.")
        .parameter(BigDecimal.class, "value", "the number to test")
        .parameter(int.class, "maxScale", "the most places")
        .returns(boolean.class, "whether all further places are zeros")
        .body(
            """
            if (value.scale() <= maxScale || value.signum() == 0) {
              return true;
            }
            // The power of ten is never longer than the number, whatever its exponent.
            int excess = value.scale() - maxScale;
            return excess < value.precision()
                && value.unscaledValue().mod($T.TEN.pow(excess)).signum() == 0;
            """,
            BigInteger.class);
  }

  private static MethodSpec quoteDecimal(String name) {
    return Method.helper(name, "Shows a number in a message.")
        .parameter(BigDecimal.class, "value", "the number to show")
        .returns(String.class, "the number, or its length if it is long")
        .body(
            """
            int digits = value.precision();
            return digits > $L ? "A number of " + digits + " digits" : value.toString();
            """,
            Decimals.MOST_DIGITS_SHOWN);
  }
}
