package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.match.PatternException;
import java.util.List;
import java.util.function.ToIntFunction;

/** A text with two readings. */
record Ambiguity(List<Step> steps) {
  /** A character, and the leaf that each reading gives it to. */
  record Step(int codePoint, int one, int other) {}

  PatternException refusal(FieldAutomaton automaton, TemplateSyntax syntax) {
    List<FieldAutomaton.Leaf> leaves = automaton.leaves();
    Step parting =
        steps.stream()
            .filter(step -> leaves.get(step.one).field() != leaves.get(step.other).field())
            .findFirst()
            .orElseThrow();
    TemplateNode earlier = leaves.get(Math.min(parting.one, parting.other)).node();
    TemplateNode later = leaves.get(Math.max(parting.one, parting.other)).node();
    StringBuilder text = new StringBuilder();
    steps.forEach(step -> text.appendCodePoint(step.codePoint));
    return TemplateError.AMBIGUOUS_TEMPLATE.at(
        syntax.sourceOf(earlier),
        text,
        reading(leaves, Step::one),
        reading(leaves, Step::other),
        fix(earlier, later, parting.codePoint));
  }

  /** Returns the text with each field marked, as in <code>{a=1}-{b=11}</code>. */
  private String reading(List<FieldAutomaton.Leaf> leaves, ToIntFunction<Step> leafOf) {
    StringBuilder out = new StringBuilder();
    int open = -1;
    for (Step step : steps) {
      FieldAutomaton.Leaf leaf = leaves.get(leafOf.applyAsInt(step));
      if (leaf.field() != open) {
        out.append(open < 0 ? "" : "}");
        out.append(leaf.node() instanceof TemplateNode.Field field ? "{" + field.name() + "=" : "");
        open = leaf.field();
      }
      out.appendCodePoint(step.codePoint);
    }
    return out.append(open < 0 ? "" : "}").toString();
  }

  private static String fix(TemplateNode earlier, TemplateNode later, int codePoint) {
    String character = Character.toString(codePoint);
    if (earlier instanceof TemplateNode.Field field
        && field.type() instanceof FieldType.Run run
        && later instanceof TemplateNode.Text) {
      return run.written().startsWith("[")
          ? "Take '"
              + character
              + "' out of the bracket of "
              + field.name()
              + ", or use another separator."
          : "Keep '"
              + character
              + "' out of "
              + field.name()
              + ", as in {"
              + field.name()
              + ":[^"
              + Escapes.add(character, "]")
              + "]}, or use another separator.";
    }
    String name = earlier instanceof TemplateNode.Field field ? field.name() : "this part";
    return "Put a separator after "
        + name
        + " that it cannot hold, or give it a fixed length, with"
        + " padding as in 01..99 or with ;length=2. An optional part needs a separator of its own.";
  }
}
