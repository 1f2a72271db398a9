package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.number.DecimalValueEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.source.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decimal. Each type is written by way of a {@code BigDecimal}, so nothing is rounded. */
record DecimalConversion(Subject subject, JavaType type) implements Conversion {
  @Override
  public boolean needsLookup() {
    return false;
  }

  @Override
  public CodeBlock read(Region region, Object result) {
    CodeBlock check = subject.checkDigits();
    if (check.isEmpty()) {
      return valueIn(region);
    }
    String method =
        subject.helper(
            "to",
            name ->
                Method.helper(name, "Converts a decimal, unless it has too many digits.")
                    .span()
                    .returns(TemplateDraft.typeOf(type), "its value")
                    .body("$Lreturn $L;\n", check, valueIn(Region.PARAMETERS)));
    return CodeBlock.of("$L($L)", method, region);
  }

  private CodeBlock valueIn(Region region) {
    if (type instanceof JavaType.Primitive) {
      StandardConversion floating = floating();
      return floating.read(
          region,
          floating.needsLookup()
              ? CodeBlock.of("$T.readDouble($L)", subject.draft().paste("Doubles"), region)
              : "");
    }
    CodeBlock decimal = DecimalValueEmitter.valueOf(subject.draft(), region.toString());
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
    Token.Decimal token = (Token.Decimal) subject.leaf().token();
    String method =
        subject.helper(
            "spell",
            name ->
                DecimalValueEmitter.formatter(
                    subject.draft(), token.range(), name, subject.label() + ": "));
    CodeBlock decimal =
        type.is(BigDecimal.class)
            ? CodeBlock.of("$L", value)
            : CodeBlock.of(
                "new $T($L)",
                BigDecimal.class,
                type.is(BigInteger.class) ? value : floating().write(value).get(0));
    CodeBlock plain = CodeBlock.of("$L($L)", method, decimal);
    return List.of(
        token.width() <= 1
            ? plain
            : CodeBlock.of(
                "$T.pad($L, $L)", subject.draft().paste("Numerals"), plain, token.width()));
  }

  private StandardConversion floating() {
    return new StandardConversion(
        subject,
        type.equals(JavaType.Primitive.DOUBLE) ? Token.Standard.DOUBLE : Token.Standard.FLOAT);
  }
}
