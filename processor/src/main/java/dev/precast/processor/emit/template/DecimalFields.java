package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.number.DecimalScanEmitter;
import dev.precast.processor.emit.number.DecimalValueEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.Form;
import java.util.List;

/** Writes the calls for the decimals of a template, and adds the methods behind them. */
final class DecimalFields {
  private final TemplateDraft template;

  DecimalFields(TemplateDraft template) {
    this.template = template;
  }

  CodeBlock matches(Form.Decimal decimal, Region region) {
    String method =
        template.helper(
            decimal,
            "holds" + template.nameOf(decimal),
            name -> DecimalScanEmitter.matches(template.draft, decimal.scan(), name));
    return CodeBlock.of("$L($L)", method, region);
  }

  CodeBlock parse(Region region) {
    return DecimalValueEmitter.valueOf(template.draft, region.toString());
  }

  /** Returns the condition that a decimal in the region has few enough digits to be read. */
  Condition isShort(Region region) {
    return Condition.ofCall(DecimalValueEmitter.isTooLong(template.draft, region.toString()))
        .negated();
  }

  /** Returns the statements that leave {@code read} if a field is a decimal that is too long. */
  CodeBlock checkLength(TemplateNode.Field field, Region region, FaultEmitter faults) {
    return template.plan.formOf(field) instanceof Form.Decimal decimal && decimal.canBeTooLong()
        ? CodeBlock.builder()
            .beginControlFlow("if ($L)", isShort(region).fails())
            .add(faults.refuseLength(field))
            .endControlFlow()
            .build()
        : CodeBlock.of("");
  }

  /**
   * Returns an expression for the text of a field's value, which throws if that is outside the
   * field.
   */
  CodeBlock format(TemplateNode.Field field, Form.Decimal decimal) {
    String name =
        template.helper(
            List.of("spell", field.index()),
            "spell" + TemplateDraft.upperFirst(field.name()),
            method ->
                DecimalValueEmitter.formatter(
                    template.draft, decimal.scan().decimals(), method, field.name() + ": "));
    return CodeBlock.of("$L($L)", name, template.variableOf(field));
  }
}
