package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.Method;
import java.util.List;

/** Writes the methods that build values from the general reader's log of captures. */
final class LogMethods {
  private static final Region EVENT =
      new Region(Position.of("log.start()"), Position.of("log.end()"));

  private final TemplateDraft template;

  LogMethods(TemplateDraft template) {
    this.template = template;
  }

  /** Returns the name of the method that takes a text and its log, and gives the whole value. */
  String ofRoot() {
    return methodFor(template.plan.root());
  }

  private String methodFor(Node node) {
    if (node instanceof Node.Union union) {
      return template.draft.helper(
          List.of("log", union),
          "to" + template.subjectOf(union),
          name ->
              head(name, template.types.typeOf(union))
                  .body(
                      "log.next();\n$T value = $L(text, log);\nlog.next();\nreturn value;\n",
                      TemplateDraft.typeOf(template.types.typeOf(union)),
                      members(union)));
    }
    return template.draft.helper(
        List.of("log", node),
        "to" + template.subjectOf(node),
        name -> head(name, template.types.typeOf(node)).body(record((Node.Struct) node)));
  }

  private String members(Node.Union union) {
    return template.inChunks(
        List.of("members", union),
        "toMemberOf" + template.subjectOf(union),
        union.members().size(),
        StepMethods.MEMBERS_PER_METHOD,
        chunk -> {
          CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (log.tag())");
          for (Node.Capture member : union.members().subList(chunk.first(), chunk.stop())) {
            boolean isLast = member.tag() + 1 == union.members().size();
            code.add(
                "$L:\n  return $L;\n",
                isLast ? "default" : "case " + member.tag(),
                valueOf(member));
          }
          if (chunk.rest() != null) {
            code.add("default:\n  return $L(text, log);\n", chunk.rest());
          }
          return head(chunk.name(), template.types.typeOf(union))
              .body(code.endControlFlow().build());
        });
  }

  private CodeBlock record(Node.Struct struct) {
    TemplateTypes.Shape shape = template.types.shapeOf(struct);
    TemplateDraft.Scope scope = template.scopeOf(struct);
    CodeBlock.Builder code = CodeBlock.builder();
    for (TemplateTypes.Component component : shape.components()) {
      JavaType type = component.value();
      String nothing =
          type.equals(JavaType.Primitive.BOOLEAN)
              ? "false"
              : type instanceof JavaType.Primitive ? "0" : "null";
      code.addStatement(
          "$T $L = $L", TemplateDraft.typeOf(type), scope.of(component.field().name()), nothing);
    }
    if (struct.captures().isEmpty()) {
      code.addStatement("log.next()");
    } else {
      code.beginControlFlow("while (log.next())").beginControlFlow("switch (log.tag())");
      for (Node.Capture capture : struct.captures()) {
        code.add(
                "$L:\n$>",
                capture.tag() + 1 == struct.captures().size() ? "default" : "case " + capture.tag())
            .addStatement("$L = $L", scope.of(capture.name()), valueOf(capture))
            .add("break;\n$<");
      }
      code.endControlFlow().endControlFlow();
    }
    return code.addStatement("return $L", ValueBuilder.construct(shape, scope::of)).build();
  }

  private CodeBlock valueOf(Node.Capture capture) {
    if (capture.body() instanceof Node.Leaf leaf) {
      Conversion conversion = template.conversionOf(capture);
      return conversion.read(
          EVENT, conversion.needsLookup() ? template.tokens.lookup(leaf, EVENT).call() : "");
    }
    return CodeBlock.of(
        "$L(text, log)",
        capture.body() instanceof Node.Repetition ? list(capture) : methodFor(capture.body()));
  }

  private String list(Node.Capture capture) {
    JavaType type = template.types.bindingOf(capture).type();
    Node.Repetition list = (Node.Repetition) capture.body();
    return template.draft.helper(
        template.keyOf("log", capture),
        "to" + template.subjectOf(list),
        name ->
            head(name, type)
                .body(
                    CodeBlock.builder()
                        .add(ValueBuilder.newItems(type))
                        .beginControlFlow("while (log.next())")
                        .add(ValueBuilder.addItem(template, capture, valueOf(list.capturedItem())))
                        .endControlFlow()
                        .addStatement("return $L", ValueBuilder.finishedItems(type))
                        .build()));
  }

  private Method head(String name, JavaType type) {
    return Method.helper(name, "Builds the value that the log has reached.")
        .parameter(String.class, "text", "the text that was read")
        .parameter(template.draft.paste("Captures"), "log", "its captures")
        .returns(TemplateDraft.typeOf(type), "the value");
  }
}
