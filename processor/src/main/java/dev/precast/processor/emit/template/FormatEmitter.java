package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the {@code format} methods, and a method for each record and list that they write. */
record FormatEmitter(TemplateDraft template, FormatPlan plan) {
  /** A compiler joins the literals of a concatenation into one constant, of three bytes a char. */
  private static final int LONGEST_CONCATENATED = 20_000;

  void add() {
    Method ofRecord = head().parameter(template.rootType(), "fields", "the fields");
    if (template.plan.root() instanceof Node.Union union) {
      template.draft.add(
          finish(ofRecord)
              .body(withOutput(CodeBlock.of("$L($L, fields);\n", writerOf(union), output()))));
      return;
    }
    Node.Struct struct = (Node.Struct) template.plan.root();
    FormatStepEmitter steps = new FormatStepEmitter(this, struct);

    TemplateTypes.Shape shape = template.types.shapeOf(struct);
    List<TemplateTypes.Component> components = shape.components();
    // A record of just its own type would give both methods one signature.
    boolean clashes =
        shape.whyOpaque().isEmpty()
            && components.size() == 1
            && components.get(0).declared().equals(template.types.typeOf(struct));
    String name = clashes ? "formatComponent" : "format";
    Method ofValues =
        clashes ? Method.helper(name, "Writes the text that has the given field.") : head();
    List<CodeBlock> accessors = new ArrayList<>();
    CodeBlock.Builder body = CodeBlock.builder();
    for (TemplateTypes.Component component : components) {
      String variable = steps.variableOf(component.field().name());
      String parameter =
          component.isWrapped() ? steps.scope.add(variable + "IfPresent", TypeName.VOID) : variable;
      ofValues.parameter(
          TemplateDraft.typeOf(component.declared()),
          parameter,
          FieldsClassEmitter.describe(component));
      accessors.add(access("fields", component));
      if (component.isWrapped()) {
        body.add(declare(component, variable, parameter));
      }
    }
    List<FormatStep> run = plan.stepsOf(struct);
    body.add(isFlat(run) ? steps.concatenate(run) : withOutput(steps.append(run)));
    template.draft.add(finish(ofValues).body(body.build()));
    CodeBlock text = CodeBlock.of("$L($L)", name, CodeBlock.join(accessors, ",$W"));
    if (shape.whyOpaque().isEmpty()) {
      CodeBlock code =
          shape.checksEquals() ? unlessItLoses(text, shape) : CodeBlock.of("return $L;\n", text);
      template.draft.add(finish(ofRecord).body(code));
    }
  }

  private CodeBlock unlessItLoses(CodeBlock text, TemplateTypes.Shape shape) {
    String rule = "The " + shape.type() + " must hold no more than the fields do";
    Condition isSame = Condition.ofCall(CodeBlock.of("parse(text).equals(fields)"));
    return CodeBlock.builder()
        .addStatement("$T text = $L", String.class, text)
        .add(template.refuseUnless(isSame, Literals.string(rule), "fields"))
        .addStatement("return text")
        .build();
  }

  private static CodeBlock access(String object, TemplateTypes.Component component) {
    CodeBlock access = CodeBlock.of("$L.$L", object, component.accessor());
    TypeName type = TemplateDraft.typeOf(component.declared());
    return component.needsCast() ? CodeBlock.of("(($T) $L)", type, access) : access;
  }

  private static Method head() {
    return Method.api("format", "Writes the text that has the given fields.");
  }

  private static Method finish(Method format) {
    return format
        .returns(String.class, "a text that {@code parse} reads as the same fields")
        .mayThrow(IllegalArgumentException.class, "if a value is outside its field");
  }

  private boolean isFlat(List<FormatStep> run) {
    int length = 0;
    for (FormatStep step : run) {
      if (step instanceof FormatStep.Text text) {
        length += text.text().length();
      } else if (!(step instanceof FormatStep.Value value)
          || value.mayJoin()
          || value.capture().token() == null) {
        return false;
      }
    }
    return length <= LONGEST_CONCATENATED && !template.plan.readsBack();
  }

  private CodeBlock withOutput(CodeBlock writing) {
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("$1T out = new $1T()", StringBuilder.class);
    CodeBlock text = CodeBlock.of("out.toString()");
    if (template.plan.readsBack()) {
      code.addStatement("$1T log = new $1T()", template.draft.paste("Captures"));
      text = CodeBlock.of("$L.checkReadsBack($L, log)", template.generalReader(), text);
    }
    code.add(writing);
    if (template.types.captures().stream().anyMatch(this::mayRepeatKey)) {
      code.addStatement("$T text = $L", String.class, text)
          .add("parse(text); // Two keys can have one text, as 1 and 1.0 do.\n");
      text = CodeBlock.of("text");
    }
    return code.addStatement("return $L", text).build();
  }

  private boolean mayRepeatKey(Node.Capture capture) {
    JavaType type = template.types.bindingOf(capture).type();
    if (!type.is(Map.class) || !(capture.body() instanceof Node.Repetition list)) {
      return false;
    }
    Node.Field key = requireNonNull(((Node.Struct) list.capturedItem().body()).field("key"));
    return ValueBuilder.hasOpaqueKeys(type)
        && !(template.types.bindingOf(key.first()) instanceof Binding.Listed);
  }

  /** Returns the arguments that every writing method begins with. */
  String output() {
    return template.plan.readsBack() ? "out, log" : "out";
  }

  /** Starts a method that takes those. */
  Method writer(String name) {
    Method method = Method.helper(name, "").parameter(StringBuilder.class, "out");
    return template.plan.readsBack()
        ? method.parameter(template.draft.paste("Captures"), "log")
        : method;
  }

  /** Returns the name of the method that writes a record, a list or an interface. */
  String writerOf(Node.Capture capture) {
    if (capture.body() instanceof Node.Union union) {
      return writerOf(union);
    }
    return template.draft.helper(
        template.keyOf("write", capture),
        "write" + template.nameOf(capture.body()),
        name ->
            writer(name)
                .parameter(template.typeOf(capture), "value")
                .body(
                    capture.body() instanceof Node.Struct struct ? record(struct) : list(capture)));
  }

  private String writerOf(Node.Union union) {
    return template.inChunks(
        List.of("write", union),
        "write" + template.nameOf(union),
        union.members().size(),
        TemplateDraft.MEMBERS_PER_METHOD,
        chunk -> {
          CodeBlock.Builder code = CodeBlock.builder();
          for (Node.Capture member : union.members().subList(chunk.first(), chunk.stop())) {
            code.beginControlFlow("if (value instanceof $T)", template.typeOf(member))
                .add(writePart(member, CodeBlock.of("($T) value", template.typeOf(member))))
                .addStatement("return")
                .endControlFlow();
          }
          String rule = "The " + template.nameOf(union) + " must be one of its records";
          code.addStatement(
              chunk.rest() != null
                  ? CodeBlock.of("$L($L, value)", chunk.rest(), output())
                  : CodeBlock.of("throw $L", template.refusal(Literals.string(rule), "value")));
          return writer(chunk.name())
              .parameter(TemplateDraft.typeOf(template.types.typeOf(union)), "value")
              .body(code.build());
        });
  }

  /** Returns the statements that write a record, a list or an interface that is not null. */
  CodeBlock writePart(Node.Capture capture, Object value) {
    boolean isFixedText = capture.body() instanceof Node.Struct struct && struct.fields().isEmpty();
    CodeBlock call =
        isFixedText
            ? record((Node.Struct) capture.body())
            : CodeBlock.of("$L($L, $L);\n", writerOf(capture), output(), value);
    if (!isFixedText
        && !capture.label().isEmpty()
        && !(capture.body() instanceof Node.Repetition)) {
      call = within(call, Literals.string(capture.name()));
    }
    String note = "log.add($L, out.length(), out.length());\n";
    return template.plan.readsBack()
        ? CodeBlock.of(note + "$L" + note, capture.tag(), call, -1)
        : call;
  }

  /** Returns statements that put a name in front of what the given ones refuse. */
  private CodeBlock within(CodeBlock statements, CodeBlock name) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(statements)
        .nextControlFlow("catch ($T e)", IllegalArgumentException.class)
        .addStatement("throw $L", template.draft.call("FormatFaults.prefixed", name, "e"))
        .endControlFlow()
        .build();
  }

  private CodeBlock record(Node.Struct struct) {
    FormatStepEmitter steps = new FormatStepEmitter(this, struct);
    TemplateTypes.Shape shape = template.types.shapeOf(struct);
    CodeBlock.Builder code = CodeBlock.builder();
    for (TemplateTypes.Component component : shape.components()) {
      String variable = steps.variableOf(component.field().name());
      code.add(declare(component, variable, access("value", component)));
    }
    return code.add(steps.append(plan.stepsOf(struct))).build();
  }

  private static CodeBlock declare(
      TemplateTypes.Component component, String variable, Object source) {
    TypeName type = TemplateDraft.typeOf(component.value());
    String unwrapping = component.isWrapped() ? ".orElse(null)" : "";
    return CodeBlock.of("$T $L = $L$L;\n", type, variable, source, unwrapping);
  }

  private CodeBlock list(Node.Capture capture) {
    Node.Repetition list = (Node.Repetition) capture.body();
    FormatPlan.Loop loop = plan.loopOf(list);
    CodeBlock.Builder code = CodeBlock.builder();
    List<Condition> bounds = new ArrayList<>();
    if (list.min() > 0) {
      bounds.add(Condition.atLeast("value.size()", list.min()));
    }
    if (list.max() != Integer.MAX_VALUE) {
      bounds.add(Condition.atMost("value.size()", list.max()));
    }
    if (!bounds.isEmpty()) {
      code.add(
          TemplateDraft.unless(
              bounds.stream().reduce(Condition::and).orElseThrow(),
              "throw new $T($S + value.size() + \".\")",
              IllegalArgumentException.class,
              capture.name() + list.countRule() + ", but has "));
    }
    boolean isMap = template.types.bindingOf(capture).type().is(Map.class);
    CodeBlock each =
        CodeBlock.builder()
            .beginControlFlow(
                "for ($T item : $L)",
                template.typeOf(list.capturedItem()).box(),
                isMap ? "value.entrySet()" : "value")
            .addStatement("out.append(index == 0 ? \"\" : $L)", Literals.string(loop.separator()))
            .add(new FormatStepEmitter(this, null).append(List.of(loop.item())))
            .addStatement("index++")
            .endControlFlow()
            .build();
    return code.addStatement("int index = 0")
        .add(within(each, CodeBlock.of("$S + index + \"]\"", capture.name() + "[")))
        .build();
  }
}
