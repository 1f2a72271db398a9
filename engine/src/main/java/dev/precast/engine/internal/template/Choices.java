package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.parse.Sequences;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes the nodes for plain braces, which hold no field. */
final class Choices {
  private Choices() {}

  /** Returns the node for text such as <code>{1..9}</code>, if that is a sequence. */
  static Optional<TemplateNode.Choice> ofSequence(String written, Source open) {
    Expr values = Sequences.parse(written.substring(1, written.length() - 1));
    if (values instanceof Expr.Numbers numbers) {
      String first = numbers.spelling().spell(numbers.values().first());
      FieldType type = new FieldType.Whole(numbers.at(open), Set.of());
      return Optional.of(new TemplateNode.Choice(type, first, open.offset()));
    }
    if (values instanceof Expr.Letters letters) {
      String first = Character.toString((int) letters.values().first());
      return Optional.of(
          new TemplateNode.Choice(new FieldType.Words(letters, written), first, open.offset()));
    }
    return Optional.empty();
  }

  static TemplateNode.Choice ofList(List<List<TemplateNode>> choices, String written, Source open) {
    StringBuilder first = new StringBuilder();
    for (TemplateNode node : choices.get(0)) {
      first.append(
          node instanceof TemplateNode.Choice choice
              ? choice.first()
              : ((TemplateNode.Text) node).text());
    }
    Expr values = Expr.choice(choices.stream().map(TemplateNode::exprOf).toList());
    return new TemplateNode.Choice(
        new FieldType.Words(values, written), first.toString(), open.offset());
  }

  /** Whether there are two values or more. */
  static boolean areSeveral(Expr values) {
    for (Expr part : values.parts()) {
      if (part instanceof Expr.Choice
          || (part instanceof Expr.Numbers numbers && numbers.values().lastIndex() != 0)
          || (part instanceof Expr.Letters letters && letters.values().lastIndex() != 0)) {
        return true;
      }
    }
    return false;
  }
}
