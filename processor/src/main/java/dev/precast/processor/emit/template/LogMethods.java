package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the methods that build values from the general reader's log of captures. */
record LogMethods(TemplateDraft template) {
  private static final Region EVENT =
      new Region(Position.of("log.start()"), Position.of("log.end()"));

  /** Returns the name of the method that takes a text, its log and a fault, and gives the value. */
  String methodFor(Node node) {
    return template.draft.helper(
        List.of("log", node),
        "to" + template.nameOf(node),
        name ->
            head(name)
                .body(
                    node instanceof Node.Union union ? member(union) : record((Node.Struct) node)));
  }

  private CodeBlock member(Node.Union union) {
    String arguments = "text, log, fault";
    IntFunction<Object> call =
        tag -> methodFor(union.members().get(tag).body()) + "(" + arguments + ")";
    String method =
        template.inChunks(
            List.of("members", union),
            "toMemberOf" + template.nameOf(union),
            union.members().size(),
            TemplateDraft.MEMBERS_PER_METHOD,
            chunk -> head(chunk.name()).body(chunk.switchOn("log.tag()", call, arguments)));
    return CodeBlock.of(
        "log.next();\n$T value = $L($L);\nlog.next();\nreturn value;\n",
        Object.class,
        method,
        arguments);
  }

  private CodeBlock record(Node.Struct struct) {
    TemplateTypes.Shape shape = template.types.shapeOf(struct);
    Scope scope = new Scope();
    CodeBlock.Builder code = CodeBlock.builder();
    Map<String, String> variables = new HashMap<>();
    for (TemplateTypes.Component each : shape.components()) {
      variables.put(each.field().name(), ValueBuilder.declare(each, scope, code));
    }
    if (struct.captures().isEmpty()) {
      code.addStatement("log.next()");
    } else {
      code.beginControlFlow("while (log.next())").beginControlFlow("switch (log.tag())");
      for (Node.Capture capture : struct.captures()) {
        code.add(
            "$L:\n$>",
            capture.tag() + 1 == struct.captures().size() ? "default" : "case " + capture.tag());
        CodeBlock value = valueOf(capture, scope, code);
        code.addStatement("$L = $L", variables.get(capture.name()), value).add("break;\n$<");
      }
      code.endControlFlow().endControlFlow();
    }
    return code.addStatement("return $L", ValueBuilder.construct(template, shape, variables))
        .build();
  }

  private CodeBlock valueOf(Node.Capture capture, Scope scope, CodeBlock.Builder code) {
    CodeBlock wayOut =
        capture.label().isEmpty() && template.types.canFailWithin(capture)
            ? template.exitOfItem("items.size()")
            : null;
    if (capture.body() instanceof Node.Leaf leaf) {
      Conversion conversion = template.conversionOf(capture);
      Object result =
          conversion.needsLookup() ? template.tokens.lookup(leaf, EVENT, "true").call() : "";
      return conversion.read(new Site(EVENT, result, wayOut, scope, code));
    }
    String method =
        capture.body() instanceof Node.Repetition list
            ? list(capture, list)
            : methodFor(capture.body());
    if (!template.types.canFailWithin(capture)) {
      return CodeBlock.of("($T) $L(text, log, fault)", template.typeOf(capture), method);
    }
    String fault =
        wayOut != null ? "fault" : ValueBuilder.declareFault(template, "part", scope, code);
    CodeBlock call = CodeBlock.of("$L(text, log, $L)", method, fault);
    String part = scope.declare(code, TypeName.get(Object.class), "part", call);
    new Site(EVENT, part, wayOut, scope, code)
        .require(
            Condition.equal(part, "null").negated(),
            wayOut != null ? null : ValueBuilder.exitOfField(template, capture, fault));
    return CodeBlock.of("($T) $L", template.typeOf(capture), part);
  }

  private String list(Node.Capture capture, Node.Repetition list) {
    JavaType type = template.types.bindingOf(capture).type();
    return template.draft.helper(
        template.keyOf("log", capture),
        "to" + template.nameOf(list),
        name -> {
          CodeBlock.Builder code = ValueBuilder.newItems(type, "$L").toBuilder();
          code.beginControlFlow("while (log.next())");
          ValueBuilder.addItem(
              template, type, valueOf(list.capturedItem(), new Scope(), code), code);
          code.endControlFlow().addStatement("return $L", ValueBuilder.finishedItems(type));
          return head(name).body(code.build());
        });
  }

  private Method head(String name) {
    return Method.helper(name, "Builds the value that the log has reached, or returns null.")
        .parameter(String.class, "text")
        .parameter(template.draft.paste("Captures"), "log")
        .parameter(Object[].class, "fault")
        .returns(Object.class);
  }
}
