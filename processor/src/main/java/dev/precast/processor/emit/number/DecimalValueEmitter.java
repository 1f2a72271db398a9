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

  /**
   * Returns the private method {@code String name(BigDecimal value)}, which refuses what the
   * decimals do not contain.
   *
   * @param prefix what its messages start with, such as {@code "price: "}
   */
  public static MethodSpec formatter(
      ClassDraft draft, Decimals decimals, String name, String prefix) {
    CodeBlock contains = CodeBlock.of("($L)", contains(draft, decimals, name));
    return Method.helper(name, "Writes " + decimals.describe() + ".")
        .parameter(BigDecimal.class, "value")
        .returns(String.class)
        .body(formatBody(draft, decimals, contains, prefix));
  }

  static CodeBlock formatBody(
      ClassDraft draft, Decimals decimals, CodeBlock contains, String prefix) {
    Object maxScale =
        decimals.maxScale() == Decimals.ANY_SCALE
            ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
            : decimals.maxScale();
    CodeBlock isNot = Literals.string(decimals.describe());
    CodeBlock spelled =
        draft.call(
            "BigDecimals.spellDecimal",
            "value",
            decimals.minScale(),
            maxScale,
            Literals.string(prefix),
            "isNot");
    return CodeBlock.builder()
        .addStatement("$T isNot = $L ? null : $L", String.class, contains, isNot)
        .addStatement("return $L", spelled)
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
    return CodeBlock.of("value.compareTo($L) $L", constant(draft, value, holder), test);
  }

  private static CodeBlock constant(ClassDraft draft, BigDecimal value, String holder) {
    if (value.unscaledValue().bitLength() < Long.SIZE) {
      CodeBlock unscaled = Literals.number(value.unscaledValue().longValueExact());
      String scale = value.scale() == 0 ? "" : ", " + value.scale();
      return CodeBlock.of("$T.valueOf($L$L)", BigDecimal.class, unscaled, scale);
    }
    TypeName type = TypeName.get(BigDecimal.class);
    CodeBlock parsed = CodeBlock.of("new $T($L)", type, Literals.string(value.toPlainString()));
    return draft.lazily(value, holder, "a bound", type, () -> parsed);
  }
}
