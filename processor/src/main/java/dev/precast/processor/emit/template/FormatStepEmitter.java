package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the statements for the format steps of one record, whose fields are in variables. */
final class FormatStepEmitter {
  /** Keeps {@code format} under the size at which HotSpot stops compiling a method. */
  private static final int MOST_FIELDS_INLINE = 32;

  final TemplateDraft.Scope scope;
  private final FormatEmitter format;
  private final TemplateDraft template;
  private final TemplateTypes.@Nullable Shape shape;
  private final boolean isLarge;

  /** The fields that the conditions around the current statement have found to be given. */
  private final Set<String> given = new HashSet<>();

  FormatStepEmitter(FormatEmitter format, Node.@Nullable Struct struct) {
    this.format = format;
    this.template = format.template;
    this.scope = template.scopeOf(struct);
    this.shape = struct == null ? null : template.types.shapeOf(struct);
    this.isLarge = struct != null && struct.captures().size() > MOST_FIELDS_INLINE;
  }

  /** Returns all checks and then one concatenation, for texts and plain values. */
  CodeBlock concatenate(List<FormatStep> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<CodeBlock> terms = new ArrayList<>();
    for (FormatStep step : steps) {
      if (step instanceof FormatStep.Value value) {
        Node.Capture capture = value.capture();
        code.add(check(capture, capture.name()));
        terms.addAll(template.conversionOf(capture).write(scope.of(capture.name())));
      } else {
        terms.add(Literals.string(((FormatStep.Text) step).text()));
      }
    }
    // Only a string in front makes every plus a concatenation.
    if (steps.get(0) instanceof FormatStep.Value first
        && template.types.bindingOf(first.capture()) instanceof Binding.Whole
        && terms.get(0).toString().equals(scope.of(first.capture().name()))
        && (steps.size() == 1 || steps.get(1) instanceof FormatStep.Value)) {
      terms.add(0, CodeBlock.of("\"\""));
    }
    return code.addStatement("return $L", CodeBlock.join(terms, "$W+ ")).build();
  }

  /** Returns the statements that add the steps' text to {@code out}. */
  CodeBlock append(List<FormatStep> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (FormatStep step : steps) {
      if (step instanceof FormatStep.Text text) {
        code.addStatement("out.append($L)", Literals.string(text.text()));
      } else if (step instanceof FormatStep.Value value) {
        code.add(appendItem(value, value.capture().name()));
      } else {
        code.add(choose((FormatStep.Choose) step));
      }
    }
    return code.build();
  }

  /** Returns the statements that check and add one value, which messages call by the label. */
  CodeBlock appendItem(FormatStep.Value step, String label) {
    Node.Capture capture = step.capture();
    String value = scope.of(capture.name());
    CodeBlock.Builder code = CodeBlock.builder().add(check(capture, label));
    boolean isNoted = template.plan.readsBack() && capture.token() != null;
    String start = isNoted || step.mayJoin() ? scope.fresh(value + "Start") : "";
    if (!start.isEmpty()) {
      code.addStatement("int $L = out.length()", start);
    }
    if (capture.token() == null) {
      code.add(format.writePart(capture, value));
    } else {
      code.addStatement(
          "out.append($L)",
          CodeBlock.join(template.conversionOf(capture).write(value), ").append("));
    }
    if (isNoted) {
      code.addStatement("log.add($L, $L, out.length())", capture.tag(), start);
    }
    if (step.mayJoin()) {
      code.addStatement(
          "$T.checkApart(out, $L, $S)", template.draft.paste("FormatFaults"), start, label);
    }
    return code.build();
  }

  private CodeBlock check(Node.Capture capture, String label) {
    String value = scope.of(capture.name());
    TypeName type = typeOf(capture);
    Condition isValid =
        capture.token() == null ? null : template.conversionOf(capture).isValid(value);
    String shown = isValid == null ? "null" : value;
    if (!type.isPrimitive() && !given.contains(capture.name())) {
      Condition isThere = isThere(capture.name());
      isValid = isValid == null ? isThere : isThere.and(isValid);
    }
    if (isValid == null) {
      return CodeBlock.of("");
    }
    CodeBlock check =
        CodeBlock.builder()
            .beginControlFlow("if ($L)", isValid.fails())
            .addStatement("throw $L", Subject.refusal(template, label, shown, capture.describe()))
            .endControlFlow()
            .build();
    if (!isLarge) {
      return check;
    }
    String method =
        template.draft.helper(
            List.of("check", template.types.indexOf(capture)),
            "checkField",
            name ->
                Method.helper(
                        name, "Refuses a value outside the field " + Javadoc.code(label) + ".")
                    .parameter(type, value, "the value")
                    .body(check));
    return CodeBlock.of("$L($L);\n", method, value);
  }

  private TypeName typeOf(Node.Capture capture) {
    return shape == null ? template.typeOf(capture).box() : typeOf(capture.name());
  }

  private TypeName typeOf(String field) {
    return TemplateDraft.typeOf(requireNonNull(shape).componentOf(field).value());
  }

  private CodeBlock choose(FormatStep.Choose list) {
    boolean declines = list.arms().stream().anyMatch(FormatStep.Arm::mayDecline);
    if (!declines && !isLarge) {
      return byPresence(list);
    }
    CodeBlock body = declines ? byTrial(list) : byPresence(list);
    String method =
        template.draft.helper(
            new Object(),
            "writeChoice",
            name -> {
              Method head =
                  format.writer(name, "Writes the first choice that can take the values.");
              list.fields()
                  .forEach(
                      field ->
                          head.parameter(typeOf(field.name()), scope.of(field.name()), "a field"));
              return head.body(body);
            });
    return CodeBlock.of("$L($L, $L);\n", method, format.output(), variablesOf(list));
  }

  /** Returns one chain of conditions, where the fields that are given settle the choice. */
  private CodeBlock byPresence(FormatStep.Choose list) {
    List<FormatStep.Arm> arms = new ArrayList<>(list.arms());
    CodeBlock.Builder code = CodeBlock.builder();
    if (isOptionalPart(list)) {
      FormatStep.Arm part = arms.get(arms.get(0).steps().isEmpty() ? 1 : 0);
      code.beginControlFlow(
          "if ($L)", conditionOf(list, "-".repeat(list.fields().size())).orElseThrow().fails());
      if (list.fields().size() > 1) {
        conditionOf(list, part.marks())
            .ifPresent(
                has ->
                    code.beginControlFlow("if ($L)", has.fails())
                        .addStatement("throw $L", noChoice(list, withoutNeeded(list, part)))
                        .endControlFlow());
      }
      return code.add(armOf(list, part)).endControlFlow().build();
    }
    for (int i = 0; i < arms.size(); i++) {
      Optional<Condition> applies = conditionOf(list, arms.get(i).marks());
      if (applies.isEmpty() || (i > 0 && list.fields().size() == 1)) {
        return i == 0
            ? armOf(list, arms.get(i))
            : code.nextControlFlow("else").add(armOf(list, arms.get(i))).endControlFlow().build();
      } else if (i == 0) {
        code.beginControlFlow("if ($L)", applies.get().holds());
      } else {
        code.nextControlFlow("else if ($L)", applies.get().holds());
      }
      code.add(armOf(list, arms.get(i)));
    }
    return code.nextControlFlow("else")
        .addStatement("throw $L", noChoice(list))
        .endControlFlow()
        .build();
  }

  private static boolean isOptionalPart(FormatStep.Choose list) {
    List<FormatStep.Arm> arms = list.arms();
    return arms.size() == 2
        && (arms.get(0).steps().isEmpty()
            || (arms.get(1).steps().isEmpty() && arms.get(0).marks().contains("!")));
  }

  /** Returns the body of a method that goes on to the next choice where one refuses a value. */
  private CodeBlock byTrial(FormatStep.Choose list) {
    boolean hasLog = template.plan.readsBack();
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int start = out.length()");
    code.add(hasLog ? "int mark = log.mark();\n" : "")
        .addStatement("$T refusal = null", IllegalArgumentException.class);
    for (FormatStep.Arm arm : list.arms()) {
      Optional<Condition> applies = conditionOf(list, arm.marks());
      CodeBlock attempt = CodeBlock.of("$Lreturn;\n", armOf(list, arm));
      if (arm.mayDecline()) {
        attempt =
            CodeBlock.builder()
                .beginControlFlow("try")
                .add(attempt)
                .nextControlFlow("catch ($T e)", IllegalArgumentException.class)
                .add("refusal = e;\nout.setLength(start);\n" + (hasLog ? "log.reset(mark);\n" : ""))
                .endControlFlow()
                .build();
      }
      if (applies.isPresent()) {
        code.beginControlFlow("if ($L)", applies.get().holds()).add(attempt).endControlFlow();
      } else if (arm.mayDecline()) {
        code.add(attempt);
      } else {
        return code.add(armOf(list, arm)).build();
      }
    }
    return code.addStatement("throw refusal != null ? refusal : $L", noChoice(list)).build();
  }

  private CodeBlock armOf(FormatStep.Choose list, FormatStep.Arm arm) {
    List<String> needed = new ArrayList<>();
    for (int i = 0; i < list.fields().size(); i++) {
      if (arm.marks().charAt(i) == '!' && given.add(list.fields().get(i).name())) {
        needed.add(list.fields().get(i).name());
      }
    }
    CodeBlock code = append(arm.steps());
    needed.forEach(given::remove);
    return code;
  }

  /** Returns the condition on which fields are given, unless it always holds. */
  private Optional<Condition> conditionOf(FormatStep.Choose list, String marks) {
    List<Condition> tests = new ArrayList<>();
    for (int i = 0; i < marks.length(); i++) {
      String name = list.fields().get(i).name();
      if (marks.charAt(i) != '?' && !typeOf(name).isPrimitive()) {
        tests.add(marks.charAt(i) == '!' ? isThere(name) : isThere(name).negated());
      }
    }
    return tests.stream().reduce(Condition::and);
  }

  private Condition isThere(String field) {
    return Condition.equal(scope.of(field), "null").negated();
  }

  /**
   * Where the only field that an arm needs is missing, SpotBugs reports the use of its variable.
   */
  private CodeBlock withoutNeeded(FormatStep.Choose list, FormatStep.Arm arm) {
    int only =
        arm.marks().indexOf('!') == arm.marks().lastIndexOf('!') ? arm.marks().indexOf('!') : -1;
    return IntStream.range(0, list.fields().size())
        .mapToObj(
            i -> CodeBlock.of("$L", i == only ? "null" : scope.of(list.fields().get(i).name())))
        .collect(CodeBlock.joining(",$W"));
  }

  private CodeBlock noChoice(FormatStep.Choose list) {
    return noChoice(list, variablesOf(list));
  }

  private CodeBlock noChoice(FormatStep.Choose list, CodeBlock values) {
    return CodeBlock.of(
        "$T.noChoice($L,$W$L,$Wnew $T[] {$L})",
        template.draft.paste("FormatFaults"),
        Literals.string(list.names()),
        Literals.string(list.marks()),
        Object.class,
        values);
  }

  private CodeBlock variablesOf(FormatStep.Choose list) {
    return list.fields().stream()
        .map(field -> CodeBlock.of("$L", scope.of(field.name())))
        .collect(CodeBlock.joining(",$W"));
  }
}
