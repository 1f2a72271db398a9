package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.template.TokenPlan;
import java.util.List;

/** A string, which is the text as it is written. */
record TextConversion(PlainCapture field) implements Conversion {
  /** A word from an array takes no new string. */
  @Override
  public boolean needsLookup() {
    return field.plan() instanceof TokenPlan.Listed listed
        && listed.part() instanceof Part.Words
        && !listed.ignoresCase();
  }

  @Override
  public CodeBlock read(Site site) {
    if (field.plan() instanceof TokenPlan.Listed listed && needsLookup()) {
      return field.template().tokens.parts.wordAt((Part.Words) listed.part(), site.result());
    }
    field.checkDigits(site);
    return PlainCapture.textOf(site.region());
  }

  @Override
  public Condition isValid(String value) {
    return field.isText(value);
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$L", value));
  }
}
