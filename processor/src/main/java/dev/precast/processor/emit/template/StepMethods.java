package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.plan.template.ReadPlan;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;

/** Writes a method that matches, and one that reads, for each record, list and sealed interface. */
final class StepMethods {
  /** Keeps a method under the size at which HotSpot stops compiling. */
  static final int MEMBERS_PER_METHOD = 250;

  final TemplateDraft template;
  private final ReadPlan.BySteps plan;

  StepMethods(TemplateDraft template, ReadPlan.BySteps plan) {
    this.template = template;
    this.plan = plan;
  }

  /** Returns the body of a method for the whole of {@code text}. */
  CodeBlock wholeText(boolean reads) {
    if (template.plan.root() instanceof Node.Union union) {
      return CodeBlock.builder()
          .addStatement(
              "return $L",
              reads ? read(union, Region.WHOLE_TEXT) : test(union, Region.WHOLE_TEXT).holds())
          .build();
    }
    Region region = new Region(Position.ZERO, Position.of("end"));
    return CodeBlock.of(
        "int end = text.length();\n$L", record((Node.Struct) template.plan.root(), reads, region));
  }

  /** Returns the condition that a region is a text of a record, a list or an interface. */
  Condition test(Node.Capture capture, Region region) {
    return capture.body() instanceof Node.Union union
        ? test(union, region)
        : Condition.ofCall(call(capture, /* reads= */ false, region));
  }

  /** Returns an expression for its value, or for null if the region is no such text. */
  CodeBlock read(Node.Capture capture, Region region) {
    return capture.body() instanceof Node.Union union
        ? read(union, region)
        : call(capture, /* reads= */ true, region);
  }

  private CodeBlock call(Node.Capture capture, boolean reads, Region region) {
    String verb = reads ? "read" : "is";
    String what =
        Javadoc.code(
            capture.body() instanceof Node.Repetition list
                ? list.origin().written()
                : capture.body().source().pattern());
    String method =
        template.draft.helper(
            template.keyOf(verb, capture),
            verb + template.subjectOf(capture.body()),
            name -> {
              Method head =
                  Method.helper(name, (reads ? "Reads " : "Tests for ") + what + ".").span();
              return (reads
                      ? head.returns(
                          template.typeOf(capture),
                          "its value, or null if that part does not match")
                      : head.returns(boolean.class, "whether that part matches"))
                  .body(
                      capture.body() instanceof Node.Struct struct
                          ? record(struct, reads, Region.PARAMETERS)
                          : list(capture, reads));
            });
    return CodeBlock.of("$L($L)", method, region);
  }

  private CodeBlock record(Node.Struct struct, boolean reads, Region region) {
    StepEmitter steps = new StepEmitter(this, reads, struct, region);
    plan.steps().stepsOf(struct).forEach(steps::take);
    return steps
        .code
        .addStatement(
            "return $L",
            reads ? ValueBuilder.construct(template.types.shapeOf(struct), steps::valueOf) : "true")
        .build();
  }

  private CodeBlock list(Node.Capture capture, boolean reads) {
    Node.Repetition list = (Node.Repetition) capture.body();
    JavaType type = template.types.bindingOf(capture).type();
    ParsePlan.Loop loop = plan.steps().loopOf(list);
    List<Condition> bounds = new ArrayList<>();
    String count = reads ? "items.size()" : "count";
    if (list.min() > 1) {
      bounds.add(Condition.atLeast(count, list.min()));
    }
    if (list.max() != Integer.MAX_VALUE) {
      bounds.add(Condition.atMost(count, list.max()));
    }
    boolean counts = !reads && !bounds.isEmpty();
    CodeBlock result = reads ? ValueBuilder.finishedItems(type) : CodeBlock.of("true");
    StepEmitter steps =
        new StepEmitter(this, reads, null, new Region(Position.of("at"), Position.of("end")));
    CodeBlock.Builder code =
        steps.code.add(
            reads ? ValueBuilder.newItems(type) : CodeBlock.of(counts ? "int count = 0;\n" : ""));
    if (list.min() == 0) {
      code.beginControlFlow("if (start == end)").addStatement("return $L", result).endControlFlow();
    }
    code.addStatement("int at = start").beginControlFlow("while (true)");
    steps.take(loop.item());
    code.add(
        reads
            ? ValueBuilder.addItem(template, capture, steps.valueOf(Node.Capture.ITEM))
            : CodeBlock.of(counts ? "count++;\n" : ""));
    code.beginControlFlow("if ($L == end)", steps.position());
    bounds.stream().reduce(Condition::and).ifPresent(steps::require);
    code.addStatement("return $L", result).endControlFlow();
    loop.separator().forEach(steps::take);
    return code.addStatement("at = $L", steps.position()).endControlFlow().build();
  }

  private Condition test(Node.Union union, Region region) {
    return Condition.equal(outcome(union, region), 0).negated();
  }

  private CodeBlock read(Node.Union union, Region region) {
    String method =
        template.inChunks(
            List.of("read", union),
            "read" + template.subjectOf(union),
            union.members().size(),
            MEMBERS_PER_METHOD,
            chunk -> {
              CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (index)");
              for (Node.Capture member : union.members().subList(chunk.first(), chunk.stop())) {
                code.add("case $L:\n  return $L;\n", member.tag() + 1, readMember(member));
              }
              code.add(
                  "default:\n  return $L;\n",
                  chunk.rest() == null ? "null" : chunk.rest() + "(text, start, end, index)");
              return Method.helper(chunk.name(), "Reads the record that the automaton has found.")
                  .span()
                  .parameter(int.class, "index", "the number of that record, or 0 for none")
                  .returns(TemplateDraft.typeOf(template.types.typeOf(union)), "its value, or null")
                  .body(code.endControlFlow().build());
            });
    return CodeBlock.of("$L($L, $L)", method, region, outcome(union, region));
  }

  /** The automaton has matched the text, so a record without fields needs no second look. */
  private CodeBlock readMember(Node.Capture member) {
    return ((Node.Struct) member.body()).fields().isEmpty()
        ? CodeBlock.of("new $T()", template.typeOf(member))
        : read(member, Region.PARAMETERS);
  }

  private CodeBlock outcome(Node.Union union, Region region) {
    PassEmitter passes = new PassEmitter(template.draft);
    CodeBlock automaton =
        passes.lazily(
            requireNonNull(plan.dispatches().get(union)),
            "Lazy" + template.subjectOf(union) + "Automaton",
            "the automaton that tells the records apart");
    return passes.run(automaton, "text", region.from(), region.to());
  }
}
