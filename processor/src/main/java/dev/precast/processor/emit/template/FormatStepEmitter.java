package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.Binding;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the statements for the format steps of one record, whose fields are in variables. */
final class FormatStepEmitter {
  final Scope scope = new Scope();
  final FormatEmitter format;

  /** The fields that the conditions around the current statement have found to be given. */
  final Set<String> given = new HashSet<>();

  private final TemplateDraft template;
  private final Map<String, String> variables = new HashMap<>();
  private final int captures;

  /** Takes the record, or null for the item of a list. */
  FormatStepEmitter(FormatEmitter format, Node.@Nullable Struct struct) {
    this.format = format;
    this.template = format.template();
    this.captures = struct == null ? 0 : struct.captures().size();
    for (Node.Field field : struct == null ? List.<Node.Field>of() : struct.fields()) {
      TypeName type = TemplateDraft.typeOf(template.types.componentOf(field.first()).value());
      variables.put(field.name(), scope.add(field.name(), type));
    }
  }

  String variableOf(String field) {
    return variables.getOrDefault(field, "item");
  }

  TypeName typeOf(String field) {
    return scope.variables().getOrDefault(variableOf(field), TypeName.get(Object.class));
  }

  /** Returns all checks and then one concatenation, for texts and plain values. */
  CodeBlock concatenate(List<FormatStep> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<CodeBlock> terms = new ArrayList<>();
    for (FormatStep step : steps) {
      terms.addAll(
          step instanceof FormatStep.Value value
              ? checked(value, code)
              : List.of(Literals.string(((FormatStep.Text) step).text())));
    }
    // Only a string in front makes every plus a concatenation.
    if (steps.get(0) instanceof FormatStep.Value first
        && template.types.bindingOf(first.capture()) instanceof Binding.Whole
        && terms.get(0).toString().equals(variableOf(first.capture().name()))
        && (steps.size() == 1 || steps.get(1) instanceof FormatStep.Value)) {
      terms.add(0, CodeBlock.of("\"\""));
    }
    return code.addStatement("return $L", CodeBlock.join(terms, "$W+ ")).build();
  }

  /** Returns the statements that add the steps' text to {@code out}, in as few chains as can be. */
  CodeBlock append(List<FormatStep> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<CodeBlock> terms = new ArrayList<>();
    for (FormatStep step : steps) {
      if (step instanceof FormatStep.Text text) {
        terms.add(Literals.string(text.text()));
      } else if (step instanceof FormatStep.Value value
          && value.capture().token() != null
          && !value.mayJoin()
          && !template.plan.readsBack()) {
        terms.addAll(checked(value, code));
      } else {
        flush(terms, code);
        code.add(
            step instanceof FormatStep.Value value
                ? appendAlone(value)
                : new ChoiceEmitter(this, (FormatStep.Choose) step).write(captures));
      }
    }
    return flush(terms, code).build();
  }

  private static CodeBlock.Builder flush(List<CodeBlock> terms, CodeBlock.Builder code) {
    if (!terms.isEmpty()) {
      code.addStatement("out.append($L)", CodeBlock.join(terms, ")$Z.append("));
      terms.clear();
    }
    return code;
  }

  /** Returns the statements for a record, a list, or a value whose place in the text counts. */
  private CodeBlock appendAlone(FormatStep.Value step) {
    Node.Capture capture = step.capture();
    String value = variableOf(capture.name());
    CodeBlock.Builder code = CodeBlock.builder();
    List<CodeBlock> terms = new ArrayList<>(checked(step, code));
    boolean isNoted = template.plan.readsBack() && capture.token() != null;
    String start =
        isNoted || step.mayJoin()
            ? scope.declare(code, TypeName.INT, value + "Start", "out.length()")
            : "";
    flush(terms, code)
        .add(capture.token() == null ? format.writePart(capture, value) : CodeBlock.of(""));
    if (isNoted) {
      code.addStatement("log.add($L, $L, out.length())", capture.tag(), start);
    }
    if (step.mayJoin()) {
      CodeBlock label = Literals.string(capture.label());
      code.addStatement("$L", template.draft.call("FormatFaults.checkApart", "out", start, label));
    }
    return code.build();
  }

  /** Adds the checks of a value, and returns the terms of its text if it is a plain one. */
  private List<CodeBlock> checked(FormatStep.Value step, CodeBlock.Builder code) {
    Node.Capture capture = step.capture();
    String value = variableOf(capture.name());
    Conversion conversion = capture.token() == null ? null : template.conversionOf(capture);
    Condition isValid = conversion == null ? null : conversion.isValid(value);
    String shown = isValid == null ? "null" : value;
    if (!typeOf(capture.name()).isPrimitive() && !given.contains(capture.name())) {
      Condition isThere = Condition.equal(value, "null").negated();
      isValid = isValid == null ? isThere : isThere.and(isValid);
    }
    if (isValid != null) {
      CodeBlock check = template.refuseUnless(isValid, template.ruleOf(capture), shown);
      if (captures > ChoiceEmitter.FIELDS_PER_METHOD) {
        TypeName type = typeOf(capture.name());
        String method =
            template.draft.helper(
                new Object(),
                "checkField",
                name -> Method.helper(name, "").parameter(type, value).body(check));
        code.addStatement("$L($L)", method, value);
      } else {
        code.add(check);
      }
    }
    List<CodeBlock> terms = conversion == null ? List.of() : conversion.write(value);
    ParseStep.Take cut = step.cut();
    if (cut != null && cut.border() instanceof Border.Until until) {
      boolean forwards = cut.side() == Side.START;
      CodeBlock literal = Literals.string(until.literal());
      String text =
          conversion instanceof TextConversion
              ? value
              : scope.declare(code, TypeName.get(String.class), value + "Text", terms.get(0));
      CodeBlock joined = CodeBlock.of(forwards ? "$1L + $2L" : "$2L + $1L", text, literal);
      String both = scope.declare(code, TypeName.get(String.class), value + "AndNext", joined);
      Region all = new Region(Position.ZERO, Position.of(both + ".length()"));
      CodeBlock border = BorderEmitter.until(template, until, cut.side(), both, all);
      Condition isWhole =
          Condition.equal(border, forwards ? text + ".length()" : until.literal().length());
      code.add(template.refuseUnless(isWhole, Literals.string(step.cutRule()), text));
      return List.of(CodeBlock.of("$L", text));
    }
    return terms;
  }
}
