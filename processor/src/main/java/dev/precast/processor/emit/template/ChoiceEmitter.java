package dev.precast.processor.emit.template;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes the format step that picks a choice by the fields that are given. */
record ChoiceEmitter(FormatStepEmitter steps, FormatStep.Choose list) {
  /** Keeps a method under the size at which HotSpot stops compiling. */
  static final int FIELDS_PER_METHOD = 32;

  /** With more fields, counting those that are given is shorter than testing each in every arm. */
  private static final int MOST_TESTED = 4;

  /** Returns the statements, given how many captures the record has in all. */
  CodeBlock write(int captures) {
    boolean declines = list.arms().stream().anyMatch(FormatStep.Arm::mayDecline);
    if (!declines && captures <= FIELDS_PER_METHOD && !isCounted()) {
      return inline();
    }
    return CodeBlock.of("$L($L, $L, null);\n", methodFrom(0), steps.format.output(), variables());
  }

  private CodeBlock inline() {
    List<FormatStep.Arm> arms =
        list.arms().stream()
            .filter(arm -> namesWith(arm.needs(), '-').stream().noneMatch(steps.given::contains))
            .toList();
    CodeBlock.Builder code = CodeBlock.builder();

    List<Condition> failed = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      FormatStep.Arm arm = arms.get(i);
      Optional<Condition> applies = conditionOf(arm.needs());
      if (applies.isEmpty() || (i > 0 && list.fields().size() == 1)) {
        return i > 0 ? orElse(code, bodyOf(arm)) : bodyOf(arm);
      }
      if (i == 0 && arm.steps().isEmpty() && list.fields().size() == 1) {
        FormatStep.Arm part = new FormatStep.Arm("!", arms.get(1).steps(), /* mayDecline= */ false);
        return code.beginControlFlow("if ($L)", applies.get().fails())
            .add(bodyOf(part))
            .endControlFlow()
            .build();
      }
      if (i > 0) {
        code.nextControlFlow("else if ($L)", applies.get().holds());
      } else {
        code.beginControlFlow("if ($L)", applies.get().holds());
      }

      failed.add(applies.get());
      code.add(arm.steps().isEmpty() ? CodeBlock.of("// This part is left out.\n") : bodyOf(arm));
    }
    return orElse(code, CodeBlock.builder().addStatement("throw $L", noChoice(failed)).build());
  }

  private static CodeBlock orElse(CodeBlock.Builder code, CodeBlock last) {
    return (last.isEmpty() ? code : code.nextControlFlow("else").add(last))
        .endControlFlow()
        .build();
  }

  /**
   * Returns the method that goes on to the next arm where one does not apply or refuses a value.
   */
  private String methodFrom(int first) {
    FormatEmitter format = steps.format;
    List<FormatStep.Arm> arms = list.arms();
    int stop = first;
    for (int fields = 0; stop < arms.size() && fields < FIELDS_PER_METHOD; stop++) {
      fields += 1 + arms.get(stop).needs().replace("-", "").length();
    }
    List<FormatStep.Arm> own = arms.subList(first, stop);
    CodeBlock.Builder code = CodeBlock.builder();
    if (isCounted()) {
      code.addStatement(
          "int given = $L", format.template().draft.call("FormatFaults.countGiven", variables()));
    }
    if (own.stream().anyMatch(FormatStep.Arm::mayDecline)) {
      code.add(
          "int start = out.length();\n"
              + (format.template().plan.readsBack() ? "int mark = log.mark();\n" : ""));
    }
    if (own.stream().allMatch(arm -> addTrial(arm, code))) {
      code.addStatement(
          stop < arms.size()
              ? CodeBlock.of("$L($L, $L, refusal)", methodFrom(stop), format.output(), variables())
              : CodeBlock.of("throw refusal != null ? refusal : $L", noChoice(List.of())));
    }
    return format
        .template()
        .draft
        .helper(
            new Object(),
            "writeChoice",
            name -> {
              Method head = format.writer(name);
              for (Node.Field field : list.fields()) {
                head.parameter(steps.typeOf(field.name()), steps.variableOf(field.name()));
              }
              return head.parameter(IllegalArgumentException.class, "refusal").body(code.build());
            });
  }

  /** Adds one arm, and returns whether a later one can be reached. */
  private boolean addTrial(FormatStep.Arm arm, CodeBlock.Builder code) {
    Optional<Condition> applies = conditionOf(arm.needs());
    applies.ifPresent(condition -> code.beginControlFlow("if ($L)", condition.holds()));
    if (arm.mayDecline()) {
      code.beginControlFlow("try")
          .add("$Lreturn;\n", bodyOf(arm))
          .nextControlFlow("catch ($T e)", IllegalArgumentException.class)
          .add("refusal = e;\nout.setLength(start);\n")
          .add(steps.format.template().plan.readsBack() ? "log.reset(mark);\n" : "")
          .endControlFlow();
    } else {
      code.add(bodyOf(arm)).add(applies.isPresent() ? "return;\n" : "");
    }
    applies.ifPresent(condition -> code.endControlFlow());
    return applies.isPresent() || arm.mayDecline();
  }

  private CodeBlock bodyOf(FormatStep.Arm arm) {
    List<String> needed = namesWith(arm.needs(), '!').stream().filter(steps.given::add).toList();
    CodeBlock code = steps.append(arm.steps());
    needed.forEach(steps.given::remove);
    return code;
  }

  /** Returns the condition on which fields are given, unless it always holds. */
  private Optional<Condition> conditionOf(String needs) {
    List<Condition> tests = new ArrayList<>();
    List<String> needed = namesWith(needs, '!');
    needed.stream()
        .filter(name -> !steps.typeOf(name).isPrimitive() && !steps.given.contains(name))
        .forEach(name -> tests.add(isThere(name)));
    if (!isCounted()) {
      namesWith(needs, '-').forEach(name -> tests.add(isThere(name).negated()));
    } else if (needs.contains("-")) {
      String maybes =
          namesWith(needs, '?').stream()
              .map(name -> " + (" + steps.variableOf(name) + " == null ? 0 : 1)")
              .collect(joining());
      tests.add(Condition.equal("given", needed.size() + maybes));
    }
    return tests.stream().reduce(Condition::and);
  }

  private boolean isCounted() {
    return list.fields().size() > MOST_TESTED && list.arms().size() > 2;
  }

  private List<String> namesWith(String needs, char need) {
    return IntStream.range(0, needs.length())
        .filter(i -> needs.charAt(i) == need)
        .mapToObj(i -> list.fields().get(i).name())
        .toList();
  }

  private Condition isThere(String field) {
    return Condition.equal(steps.variableOf(field), "null").negated();
  }

  /** A variable that a failed test has shown to be null is not named: SpotBugs would report it. */
  private CodeBlock noChoice(List<Condition> failed) {
    String given =
        list.fields().stream()
            .map(Node.Field::name)
            .map(
                name ->
                    failed.stream().anyMatch(isThere(name)::isSameAs)
                        ? "null"
                        : steps.variableOf(name))
            .collect(joining(", "));
    CodeBlock values = CodeBlock.of("new $T[] {$L}", Object.class, given);
    CodeBlock rule = Literals.string(list.rule());
    CodeBlock names = Literals.string(list.names());
    CodeBlock message =
        steps.format.template().draft.call("FormatFaults.noChoice", rule, names, values);
    return CodeBlock.of("new $T($L)", IllegalArgumentException.class, message);
  }

  private CodeBlock variables() {
    return list.fields().stream()
        .map(field -> CodeBlock.of("$L", steps.variableOf(field.name())))
        .collect(CodeBlock.joining(",$W"));
  }
}
