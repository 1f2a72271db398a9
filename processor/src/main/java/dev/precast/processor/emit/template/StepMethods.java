package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes a method for each record, sealed interface and list. The one method both matches and
 * reads: it returns null for a mismatch, and else its value if it builds one, or the text.
 */
record StepMethods(TemplateDraft template, ParsePlan plan) {

  /** Returns a call that reads the whole template. Only a search needs a region of the text. */
  CodeBlock callRoot(Region region, String builds, String fault) {
    boolean takesRegion = template.plan.searches();
    String summary =
        template.plan.hasValues()
            ? "Returns null for a mismatch. For a match it builds the value, or just returns the text."
            : "Returns null for a mismatch.";
    String method =
        template.draft.helper(
            "read",
            name ->
                head(name, summary, takesRegion ? span() : Map.of())
                    .body(whole(template.plan.root(), takesRegion)));
    return call(method, takesRegion ? region : "text", builds, fault);
  }

  /** Returns a call that reads a record, a list or an interface inside another. */
  CodeBlock call(Node.Capture capture, Region region, String fault) {
    Node body = capture.body();
    String written =
        body instanceof Node.Repetition list ? list.origin().written() : body.source().pattern();
    String method =
        template.draft.helper(
            template.keyOf("read", capture),
            "read" + template.nameOf(body),
            name ->
                head(name, "Reads " + Javadoc.code(written) + ".", span())
                    .body(
                        body instanceof Node.Repetition list
                            ? list(capture, list)
                            : whole(body, /* takesRegion= */ true)));
    return call(method, region, "builds", fault);
  }

  CodeBlock call(String method, Object arguments, String builds, Object fault) {
    return template.plan.hasValues()
        ? CodeBlock.of("$L($L, $L, $L)", method, arguments, builds, fault)
        : CodeBlock.of("$L($L)", method, arguments);
  }

  Method head(String name, String summary, Map<String, TypeName> variables) {
    Method method = Method.helper(name, summary).text().returns(Object.class);
    variables.forEach((variable, type) -> method.parameter(type, variable));
    return template.plan.hasValues()
        ? method.parameter(boolean.class, "builds").parameter(Object[].class, "fault")
        : method;
  }

  private static Map<String, TypeName> span() {
    Map<String, TypeName> span = new LinkedHashMap<>();
    List.of("start", "end").forEach(name -> span.put(name, TypeName.INT));
    return span;
  }

  private CodeBlock whole(Node node, boolean takesRegion) {
    Region all = takesRegion ? Region.PARAMETERS : new Region(Position.ZERO, Position.of("end"));
    StepEmitter steps = new StepEmitter(this, all);
    steps.code.add(takesRegion ? "" : "int end = text.length();\n");
    new BranchEmitter(steps).takeAll(plan.stepsOf(node));
    return steps.code.build();
  }

  private CodeBlock list(Node.Capture capture, Node.Repetition list) {
    JavaType type = template.types.bindingOf(capture).type();
    StepEmitter steps =
        new StepEmitter(this, new Region(Position.of("cursor"), Position.of("end")));
    CodeBlock.Builder code = steps.code;
    if (list.min() == 0) {
      code.beginControlFlow("if (start == end)")
          .addStatement("return $T.empty$L()", Collections.class, ValueBuilder.kindOf(type))
          .endControlFlow();
    }
    code.add(ValueBuilder.newItems(type, "builds ? $L : null"));
    code.beginControlFlow("for (int cursor = start, count = 0; ; count++)");
    steps.take(plan.loopOf(list).item());
    code.beginControlFlow("if (items != null)");
    Scope inBlock = steps.scope.copy();
    ValueBuilder.addItem(template, type, steps.fields.item(inBlock, code), code);
    code.endControlFlow();
    Position at = steps.left.from();
    Supplier<CodeBlock> wrongCount =
        () ->
            template.draft.call(
                "ParseFaults.note", "fault", at, Literals.string(list.countRule() + "."));
    if (list.max() != Integer.MAX_VALUE) {
      steps.require(Condition.equal("count", list.max()).negated(), wrongCount);
    }
    code.beginControlFlow("if ($L == end)", at);
    if (list.min() > 1) {
      steps.require(Condition.atLeast("count", list.min() - 1), wrongCount);
    }
    code.addStatement("return items != null ? $L : text", ValueBuilder.finishedItems(type));
    code.endControlFlow();
    plan.loopOf(list).separator().forEach(steps::take);
    return code.addStatement("cursor = $L", steps.left.from()).endControlFlow().build();
  }
}
