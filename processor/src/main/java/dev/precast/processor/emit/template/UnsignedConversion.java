package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.form.UnsignedForm;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unsigned {@code long}. */
record UnsignedConversion(ClassDraft draft, UnsignedForm form) implements Conversion {
  TokenEmitter.Lookup lookup(Region region) {
    return new TokenEmitter.Lookup(
        TypeName.LONG, read(region, 0), 0, value -> isMember(region, value));
  }

  private Condition isMember(Region region, Object value) {
    // A second fallback tells a wrong text from zero.
    Condition isNumber =
        Condition.equal(value, 0).negated().or(Condition.equal(read(region, 1), 0));
    Object most =
        form.leadingZeros() ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : form.mostPadded();
    Condition isPadded =
        Condition.ofCall(draft.call("Numerals.isPadded", region, form.fewestDigits(), most));
    Condition isInRange = isInRange(value);
    Condition rest = isInRange == null ? isPadded : isInRange.and(isPadded);
    return form.min() == 0 ? isNumber.and(rest) : rest;
  }

  private CodeBlock read(Region region, int fallback) {
    return draft.call("Numerals.readUnsigned", region, form.bits(), fallback);
  }

  @Override
  public CodeBlock read(Site site) {
    return CodeBlock.of("$L", site.result());
  }

  @Override
  public @Nullable Condition isValid(String value) {
    return isInRange(value);
  }

  /** The upper bound is a negative {@code long}, so the range wraps round. */
  private @Nullable Condition isInRange(Object value) {
    Condition atLeast = Condition.atLeast(value, Literals.number(form.min()));
    Condition atMost = Condition.atMost(value, Literals.number(form.max()));
    if (form.min() < 0) {
      return form.min() == Long.MIN_VALUE ? atMost : atLeast.and(atMost);
    }
    return form.min() == 0 && form.max() == -1 ? null : atLeast.or(atMost);
  }

  @Override
  public List<CodeBlock> write(String value) {
    CodeBlock digits = Literals.string(form.spelling().digits());
    int width = form.spelling().width();
    return List.of(draft.call("Numerals.spellUnsigned", value, form.bits(), digits, width));
  }
}
