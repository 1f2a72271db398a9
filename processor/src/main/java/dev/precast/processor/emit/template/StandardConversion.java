package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A {@code UUID}, {@code LocalDate}, {@code double} or {@code float} in its own form. */
record StandardConversion(Subject subject, Token.Standard type) implements Conversion {
  /** A float by way of a double would be rounded twice. */
  @Override
  public boolean needsLookup() {
    return type != Token.Standard.FLOAT;
  }

  @Override
  public CodeBlock read(Region region, Object result) {
    return switch (type) {
      case UUID -> CodeBlock.of("$L", result);
      case DATE -> CodeBlock.of("$T.toLocalDate($L)", subject.draft().paste("Dates"), result);
      case DOUBLE -> finite(result, region);
      case FLOAT ->
          CodeBlock.of(
              "(float) $L",
              finite(
                  CodeBlock.of("$T.parseFloat($L)", Float.class, Subject.textOf(region)), region));
    };
  }

  private CodeBlock finite(Object number, Region region) {
    return CodeBlock.of(
        "$T.checkFinite($L, $L, $S)", subject.failure(), number, region.from(), subject.field());
  }

  @Override
  public @Nullable Condition isValid(String value) {
    return switch (type) {
      case UUID -> null;
      case DATE ->
          Condition.atLeast(value + ".getYear()", 0)
              .and(Condition.atMost(value + ".getYear()", 9999));
      case DOUBLE, FLOAT ->
          Condition.ofCall(CodeBlock.of("$T.isNaN($L)", Double.class, value))
              .or(Condition.ofCall(CodeBlock.of("$T.isInfinite($L)", Double.class, value)))
              .negated();
    };
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$T.valueOf($L)", String.class, value));
  }
}
