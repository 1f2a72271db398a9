package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.form.TypedForm;
import dev.precast.engine.internal.template.form.UnsignedForm;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way into one kind of Java type from the text of a token, and the way out. */
interface Conversion {
  static Conversion of(PlainCapture field, Binding binding) {
    if (binding instanceof Binding.Whole) {
      return new WholeConversion(field, binding.type());
    }
    if (binding instanceof Binding.Decimal) {
      return new DecimalConversion(field, binding.type());
    }
    if (binding instanceof Binding.Typed) {
      TypedForm form = ((Token.Typed) field.leaf().token()).form();
      if (form instanceof TimeForm time) {
        return new TimeConversion(field, time);
      }
      return form instanceof UnsignedForm range
          ? new UnsignedConversion(field.draft(), range)
          : new StandardConversion(field, (StandardForm) form);
    }
    if (binding instanceof Binding.Constants constants) {
      return new EnumConversion(field, constants);
    }
    if (binding instanceof Binding.Flag flag) {
      return new FlagConversion(flag);
    }
    return binding instanceof Binding.Parsed parsed
        ? new ParsedConversion(field, parsed)
        : new TextConversion(field);
  }

  /** Whether the value is made from the result of the token's {@link TokenEmitter.Lookup}. */
  default boolean needsLookup() {
    return true;
  }

  /** Returns an expression of exactly the binding's type, for a text that matches. */
  CodeBlock read(Site site);

  /** Returns what a value that is not null must fulfil, or null if {@link #write} sees to it. */
  default @Nullable Condition isValid(String value) {
    return null;
  }

  /** Returns the terms whose concatenation is the text of a value. */
  List<CodeBlock> write(String value);
}
