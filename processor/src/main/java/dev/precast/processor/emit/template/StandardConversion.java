package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code UUID}, {@code double} or {@code float} in its own form. */
record StandardConversion(PlainCapture field, StandardForm type) implements Conversion {
  /** A float by way of a double would be rounded twice. */
  @Override
  public boolean needsLookup() {
    return type != StandardForm.FLOAT;
  }

  @Override
  public CodeBlock read(Site site) {
    return type == StandardForm.UUID
        ? CodeBlock.of("$L", site.result())
        : readFrom(site, needsLookup());
  }

  /** Returns a finite number, which the site may have read already. */
  CodeBlock readFrom(Site site, boolean isRead) {
    Object number = site.result();
    if (type == StandardForm.FLOAT) {
      CodeBlock parse =
          CodeBlock.of("$T.parseFloat($L)", Float.class, PlainCapture.textOf(site.region()));
      number = site.scope().declare(site.code(), TypeName.FLOAT, field.name(), parse);
    } else if (!isRead || !(number instanceof String)) {
      CodeBlock parse = field.draft().call("Doubles.readDouble", site.region(), "true");
      number = site.scope().declare(site.code(), TypeName.DOUBLE, field.name(), parse);
    }
    field.refuseIf(site, CodeBlock.of("$T.isInfinite($L)", Double.class, number), Token.INFINITE);
    return CodeBlock.of("$L", number);
  }

  @Override
  public @Nullable Condition isValid(String value) {
    return type == StandardForm.UUID
        ? null
        : Condition.ofCall(CodeBlock.of("$T.isNaN($L)", Double.class, value))
            .or(Condition.ofCall(CodeBlock.of("$T.isInfinite($L)", Double.class, value)))
            .negated();
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$T.valueOf($L)", String.class, value));
  }
}
