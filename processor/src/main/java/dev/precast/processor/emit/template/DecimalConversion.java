package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.number.DecimalValueEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.JavaType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decimal. Each type is written by way of a {@code BigDecimal}, so nothing is rounded. */
record DecimalConversion(PlainCapture field, JavaType type) implements Conversion {
  @Override
  public boolean needsLookup() {
    return false;
  }

  @Override
  public CodeBlock read(Site site) {
    field.checkDigits(site);
    if (type instanceof JavaType.Primitive) {
      return floating().readFrom(site, /* isRead= */ false);
    }
    CodeBlock decimal = DecimalValueEmitter.valueOf(field.draft(), site.region().toString());
    return type.is(BigInteger.class) ? CodeBlock.of("$L.toBigInteger()", decimal) : decimal;
  }

  @Override
  public @Nullable Condition isValid(String value) {
    if (!(type instanceof JavaType.Primitive)) {
      return null;
    }
    // A decimal has no negative zero, so that would come back as another value.
    Condition isMinusZero =
        Condition.equal(CodeBlock.of("$T.compare($L, -0.0)", Double.class, value), 0);
    return requireNonNull(floating().isValid(value)).and(isMinusZero.negated());
  }

  @Override
  public List<CodeBlock> write(String value) {
    Token.Decimal token = (Token.Decimal) field.leaf().token();
    String label = field.capture().label() + ": ";
    String method =
        field.helper(
            "spell",
            name -> DecimalValueEmitter.formatter(field.draft(), token.range(), name, label));
    CodeBlock decimal =
        type.is(BigDecimal.class)
            ? CodeBlock.of("$L", value)
            : CodeBlock.of(
                "new $T($L)",
                BigDecimal.class,
                type.is(BigInteger.class) ? value : floating().write(value).get(0));
    CodeBlock plain = CodeBlock.of("$L($L)", method, decimal);
    return List.of(
        token.width() <= 1 ? plain : field.draft().call("Numerals.pad", plain, token.width()));
  }

  private StandardConversion floating() {
    return new StandardConversion(
        field, type.equals(JavaType.Primitive.DOUBLE) ? StandardForm.DOUBLE : StandardForm.FLOAT);
  }
}
