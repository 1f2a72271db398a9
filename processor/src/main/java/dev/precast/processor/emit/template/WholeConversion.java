package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.number.SequenceEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.Method;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole number of at most 64 bits. */
record WholeConversion(Subject subject, JavaType type) implements Conversion {
  @Override
  public boolean needsLookup() {
    return true;
  }

  @Override
  public CodeBlock read(Region region, Object result) {
    return from(plan().type(), result);
  }

  /** Returns the value for a number of the given type. */
  CodeBlock from(Class<?> resultType, Object result) {
    if (type.is(BigInteger.class)) {
      return CodeBlock.of("$T.valueOf($L)", BigInteger.class, result);
    }
    TypeName wanted = TemplateDraft.typeOf(type);
    return wanted.equals(TypeName.get(resultType))
        ? CodeBlock.of("$L", result)
        : CodeBlock.of("($T) $L", wanted, result);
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
    String method =
        subject
            .draft()
            .helper(
                List.of("spell", loop),
                "spell" + subject.template().tokens.subjectOf(plan()),
                name ->
                    Method.helper(name, "Writes a number in its radix, and with its zeros.")
                        .parameter(long.class, "value", "the number")
                        .returns(String.class, "its text")
                        .body(SequenceEmitter.spell(loop)));
    return List.of(CodeBlock.of("$L($L)", method, number));
  }

  private TokenPlan.Whole plan() {
    return (TokenPlan.Whole) subject.plan();
  }
}
