package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.number.SequenceEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.plan.template.TokenPlan;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole number of at most 64 bits. */
record WholeConversion(PlainCapture field, JavaType type) implements Conversion {

  @Override
  public CodeBlock read(Site site) {
    if (type.is(BigInteger.class)) {
      return CodeBlock.of("$T.valueOf($L)", BigInteger.class, site.result());
    }
    return type.equals(JavaType.Primitive.LONG)
        ? CodeBlock.of("$L", site.result())
        : CodeBlock.of("($T) $L", TemplateDraft.typeOf(type), site.result());
  }

  @Override
  public @Nullable Condition isValid(String value) {
    Progression values = plan().loop().values();
    if (type.is(BigInteger.class)) {
      Condition fits = Condition.atMost(value + ".bitLength()", Long.SIZE - 1);
      return Membership.of(values)
          .test(value + ".longValue()", long.class)
          .map(fits::and)
          .orElse(fits);
    }
    if (type.equals(JavaType.Primitive.LONG)) {
      return Membership.of(values).test(value, long.class).orElse(null);
    }
    // Static analysis reports a comparison with a limit of the type.
    int max =
        type.equals(JavaType.Primitive.BYTE)
            ? Byte.MAX_VALUE
            : type.equals(JavaType.Primitive.SHORT) ? Short.MAX_VALUE : Integer.MAX_VALUE;
    Progression widened =
        Progression.of(
            values.min() == -max - 1 ? Integer.MIN_VALUE : values.min(),
            values.max() == max ? Integer.MAX_VALUE : values.max(),
            1);
    return Membership.of(values.step() == 1 ? widened : values).test(value, int.class).orElse(null);
  }

  @Override
  public List<CodeBlock> write(String value) {
    DigitLoop loop = plan().loop();
    String number = type.is(BigInteger.class) ? value + ".longValue()" : value;
    if (loop.spelling().radix() == 10 && loop.width() == 1) {
      return List.of(CodeBlock.of("$L", value));
    }
    if (loop.spelling().radix() == 10 && loop.width() == 2 && !loop.isSigned()) {
      return List.of(CodeBlock.of("($L < 10 ? \"0\" : \"\")", number), CodeBlock.of("$L", value));
    }
    return List.of(SequenceEmitter.spell(field.draft(), loop, number));
  }

  private TokenPlan.Whole plan() {
    return (TokenPlan.Whole) field.plan();
  }
}
