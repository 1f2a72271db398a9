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
    return draft.call("BigDecimals.toDecimal", span);
  }

  /** Returns a test of whether a text that matches has too many digits to be parsed. */
  public static CodeBlock isTooLong(ClassDraft draft, String span) {
    return draft.call("Numerals.hasTooManyDigits", span);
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
    Object maxScale =
        decimals.maxScale() == Decimals.ANY_SCALE
            ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
            : decimals.maxScale();
    return CodeBlock.builder()
        .addStatement(
            "$T isNot = $L ? null : $L",
            String.class,
            contains,
            Literals.string(decimals.describe()))
        .addStatement(
            "return $L",
            draft.call(
                "BigDecimals.spellDecimal",
                "value",
                decimals.minScale(),
                maxScale,
                Literals.string(prefix),
                "isNot"))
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
      tests.add(draft.call("BigDecimals.fitsScale", "value", decimals.maxScale()));
    }
    return tests.isEmpty() ? CodeBlock.of("value != null") : CodeBlock.join(tests, "$W&& ");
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
}
