package dev.precast.engine.internal.template;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.syntax.FieldOptions.Option;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Node;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints syntax trees, resolved trees and format steps. */
final class TemplatePrinter {
  private TemplatePrinter() {}

  static String syntax(List<Syntax> nodes) {
    return each(nodes, TemplatePrinter::piece);
  }

  private static String piece(Syntax node) {
    if (node instanceof Syntax.Text text) {
      return Quotes.quote(text.text());
    }
    if (node instanceof Syntax.Choices list) {
      return "choices" + each(list.choices(), TemplatePrinter::syntax);
    }
    Syntax.Field field = (Syntax.Field) node;
    List<Option> given = Stream.of(Option.values()).filter(field.options()::has).toList();
    return "field("
        + field.name()
        + ": "
        + field.spec().written()
        + (given.isEmpty() ? "" : given)
        + ")";
  }

  static String tree(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.quoted();
    }
    if (node instanceof Node.Leaf leaf) {
      String preference = leaf.preference() == Node.Preference.NONE ? "" : ", " + leaf.preference();
      return "<" + leaf.token().describe() + preference + ">";
    }
    if (node instanceof Node.Repetition list) {
      return "list(" + tree(list.item()) + " by " + tree(list.separator()) + ")";
    }
    if (node instanceof Node.Capture capture) {
      return capture.name() + "=" + tree(capture.body());
    }
    if (node instanceof Node.Struct struct) {
      return struct.definition().name() + tree(struct.body());
    }
    return (node instanceof Node.Alternation ? "either" : "")
        + each(node.children(), TemplatePrinter::tree);
  }

  static String formatSteps(List<FormatStep> steps) {
    return each(steps, TemplatePrinter::formatStep);
  }

  private static String formatStep(FormatStep step) {
    if (step instanceof FormatStep.Choose list) {
      return "choose"
          + each(
              list.arms(),
              arm ->
                  arm.needs() + " " + formatSteps(arm.steps()) + (arm.mayDecline() ? " or" : ""));
    }
    return step instanceof FormatStep.Value value
        ? value.capture().name()
        : Quotes.quote(((FormatStep.Text) step).text());
  }

  private static <T> String each(List<T> items, Function<T, String> printer) {
    return items.stream().map(printer).collect(joining(", ", "[", "]"));
  }
}
