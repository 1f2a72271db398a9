package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.Method;
import java.util.List;

/** A string, which is the text as it is written. */
record TextConversion(Subject subject) implements Conversion {
  /** A word from an array takes no new string. */
  @Override
  public boolean needsLookup() {
    return subject.plan() instanceof TokenPlan.Listed listed && listed.part() instanceof Part.Words;
  }

  @Override
  public CodeBlock read(Region region, Object result) {
    if (needsLookup()) {
      return subject
          .template()
          .tokens
          .parts
          .wordAt((Part.Words) ((TokenPlan.Listed) subject.plan()).part(), result);
    }
    CodeBlock check = subject.checkDigits();
    if (check.isEmpty()) {
      return Subject.textOf(region);
    }
    String method =
        subject.helper(
            "to",
            name ->
                Method.helper(name, "Takes the text of a decimal.")
                    .span()
                    .returns(String.class, "that part of the text")
                    .body("$Lreturn $L;\n", check, Subject.textOf(Region.PARAMETERS)));
    return CodeBlock.of("$L($L)", method, region);
  }

  @Override
  public Condition isValid(String value) {
    return subject.isText(value);
  }

  @Override
  public List<CodeBlock> write(String value) {
    return List.of(CodeBlock.of("$L", value));
  }
}
