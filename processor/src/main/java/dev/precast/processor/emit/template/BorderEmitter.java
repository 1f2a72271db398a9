package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.source.Literals;
import java.util.List;

/** Writes the expression that finds the border of a step, in what is left of a text. */
record BorderEmitter(TemplateDraft template, ParseStep.Take step, Region left) {
  /** Returns the place so many characters from the step's side. */
  Position after(int length) {
    return step.side() == Side.START ? left.from().plus(length) : left.to().plus(-length);
  }

  /** Returns the text from the step's side to a border. */
  Region upTo(Position border) {
    return step.side() == Side.START
        ? new Region(left.from(), border)
        : new Region(border, left.to());
  }

  /** Returns the border once the margins before it are left out. */
  CodeBlock trimmed(Position border) {
    return template.tokens.runs.skip(
        "Margin", step.side().opposite(), "", TextOptions.MARGINS, upTo(border));
  }

  /** Returns the border. Only that of a word can lie beyond what is left, if no word is there. */
  CodeBlock find() {
    boolean forwards = step.side() == Side.START;
    Position near = after(0);
    Position far = forwards ? left.to() : left.from();
    if (step.border() instanceof Border.Fixed fixed) {
      return fixed.inCodePoints()
          ? template.draft.call("Spans.skipCodePoints", "text", near, far, fixed.length())
          : CodeBlock.of(
              "$T.$L($L, $L)", Math.class, forwards ? "min" : "max", after(fixed.length()), far);
    }
    if (step.border() instanceof Border.Scan scan) {
      return template.tokens.runs.skip(name(), step.side(), scan.signs(), scan.members(), left);
    }
    if (step.border() instanceof Border.Until until) {
      return until(template, until, step.side(), "text", left);
    }
    if (step.border() instanceof Border.OfTime time) {
      return TimeEmitter.skip(template.draft, time.form(), name(), left);
    }
    List<Integer> lengths = ((Border.Word) step.border()).lengths();
    CodeBlock.Builder choice = CodeBlock.builder();
    // The shortest length is left for the test that follows in any case.
    for (int length : lengths.subList(0, lengths.size() - 1)) {
      Condition isThere =
          left.hasRoomFor(length)
              .and(template.tokens.test(requireNonNull(step.leaf()), upTo(after(length))));
      choice.add("$L ? $L$W: ", isThere.holds(), after(length));
    }
    return choice.add("$L", after(lengths.get(lengths.size() - 1))).build();
  }

  static CodeBlock until(
      TemplateDraft template, Border.Until until, Side side, String text, Region region) {
    boolean forwards = side == Side.START;
    Position near = forwards ? region.from() : region.to();
    Position far = forwards ? region.to() : region.from();
    Object first =
        until.skipsDots()
            ? template.draft.call("PathNames.skipDots", text, near, far)
            : near.plus(forwards ? until.least() : -until.least());
    CodeBlock literal = Literals.string(until.literal());
    if (forwards && until.literal().length() == 1) {
      return template.draft.call(
          "Spans.indexOrEnd", text, first, far, Literals.character(until.literal().charAt(0)));
    }
    return forwards
        ? template.draft.call("Spans.wordOrEnd", text, first, far, literal)
        : template.draft.call("Spans.lastEndOrStart", text, far, first, literal);
  }

  private String name() {
    Node.Leaf leaf = step.leaf();
    if (leaf == null) {
      return template.nameOf(((Node.Capture) step.node()).body());
    }
    return leaf.isBlanks()
        ? (leaf.token().properties().alphabet().equals(TextOptions.MARGINS) ? "Margin" : "Blanks")
        : template.tokens.nameOf(template.plan.planOf(leaf));
  }
}
