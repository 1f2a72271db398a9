package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.plan.TemplatePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the fields stand that the steps so far have taken. Their values are made as late as they
 * can be, so that a mismatch allocates little.
 */
final class FoundFields {
  /**
   * One text, for each of the step's captures.
   *
   * @param result the variable with its lookup, or with its record or list; empty if there is none
   */
  private record Found(ParseStep.Take step, Region region, String result) {}

  private final TemplateDraft template;
  private final List<Found> pending = new ArrayList<>();

  /** The variables for the fields of branches, which have their values already. */
  private final Map<String, String> variables = new HashMap<>();

  FoundFields(TemplateDraft template) {
    this.template = template;
  }

  FoundFields copy() {
    FoundFields copy = new FoundFields(template);
    copy.pending.addAll(pending);
    copy.variables.putAll(variables);
    return copy;
  }

  boolean needsLookup(ParseStep.Take step) {
    return step.node() instanceof Node.Capture capture
        && template.conversionOf(capture).needsLookup();
  }

  void add(ParseStep.Take step, Region region, String result) {
    if (step.node() instanceof Node.Capture) {
      pending.add(new Found(step, region, result));
    }
  }

  /** Returns the variables that the values are made from. */
  Set<String> sources() {
    Set<String> names = new HashSet<>(variables.values());
    for (Found found : pending) {
      names.add(found.result);
      if (!found.step.nodes().stream().allMatch(node -> takesResult(found, (Node.Capture) node))) {
        names.addAll(List.of(found.region.from().base(), found.region.to().base()));
      }
    }
    return names;
  }

  /** Declares a variable for each field in a branch, unless an outer branch has done so. */
  void declareFor(ParseStep.Branch branch, Scope scope, CodeBlock.Builder code) {
    for (ParseStep step : ParseStep.flatten(List.of(branch))) {
      if (step instanceof ParseStep.Take take
          && take.node() instanceof Node.Capture capture
          && !variables.containsKey(capture.name())) {
        variables.put(
            capture.name(), ValueBuilder.declare(template.types.componentOf(capture), scope, code));
      }
    }
  }

  /** Gives those variables the values that an arm has found since it left {@code outer}. */
  void assignSince(FoundFields outer, Scope scope, CodeBlock.Builder code) {
    List<Found> own = pending.subList(outer.pending.size(), pending.size());
    if (!own.isEmpty()) {
      code.beginControlFlow("if (builds)");
      for (Found found : own) {
        Node.Capture capture = (Node.Capture) found.step.node();
        CodeBlock value = valueOf(found, capture, scope, code);
        code.addStatement("$L = $L", variables.get(capture.name()), value);
      }
      code.endControlFlow();
    }
  }

  /** Returns the value of the item that was taken last. */
  CodeBlock item(Scope scope, CodeBlock.Builder code) {
    Found found = pending.get(pending.size() - 1);
    return valueOf(found, (Node.Capture) found.step.node(), scope, code);
  }

  /** Writes the statements that return the record. */
  void build(Node.Struct struct, Scope scope, CodeBlock.Builder code) {

    if (!template.plan.hasValues()) {
      code.addStatement("return text");
      return;
    }
    CodeBlock.Builder checks = CodeBlock.builder();
    Map<String, Object> values = new HashMap<>(variables);
    for (Found found : pending) {
      for (Node node : found.step.nodes()) {
        Node.Capture capture = (Node.Capture) node;
        if (template.types.ownerOf(capture).equals(struct) && !values.containsKey(capture.name())) {
          CodeBlock value = valueOf(found, capture, scope, checks);
          values.put(capture.name(), boxed(capture, value));
        }
      }
    }
    CodeBlock value = ValueBuilder.construct(template, template.types.shapeOf(struct), values);
    if (checks.isEmpty()) {
      code.addStatement("return builds ? $L : text", value);
    } else {
      code.beginControlFlow("if (!builds)").addStatement("return text").endControlFlow();
      code.add(checks.build()).addStatement("return $L", value);
    }
  }

  /** Returns the value of a capture as one of its component, whose type may be a box. */
  private CodeBlock boxed(Node.Capture capture, CodeBlock value) {
    JavaType type = template.types.componentOf(capture).value();
    return template.types.bindingOf(capture).type().equals(type)
        ? value
        : CodeBlock.of("$T.valueOf($L)", TemplateDraft.typeOf(type), value);
  }

  private CodeBlock valueOf(
      Found found, Node.Capture capture, Scope scope, CodeBlock.Builder code) {
    if (!(capture.body() instanceof Node.Leaf leaf)) {
      return CodeBlock.of("($T) $L", template.typeOf(capture), found.result);
    }
    Conversion conversion = template.conversionOf(capture);
    Object result =
        !conversion.needsLookup() || takesResult(found, capture)
            ? found.result
            : template.tokens.lookup(leaf, found.region, /* isExact= */ "true").call();
    CodeBlock wayOut = capture.label().isEmpty() ? template.exitOfItem("count") : null;
    return conversion.read(new Site(found.region, result, wayOut, scope, code));
  }

  /** The records that share a step can still differ in how they look its text up. */
  private boolean takesResult(Found found, Node.Capture capture) {
    TemplatePlan plan = template.plan;
    return !(capture.body() instanceof Node.Leaf leaf)
        || (!found.result.isEmpty()
            && template.conversionOf(capture).needsLookup()
            && plan.planOf(leaf).equals(plan.planOf(requireNonNull(found.step.leaf()))));
  }
}
