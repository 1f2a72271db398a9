package dev.precast.processor.plan.template;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.analysis.Examples;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Makes up a readable text for a template. Callers test the result. */
public final class TemplateExamples implements Node.Visitor<String> {
  private final boolean takesLast;

  /** Takes the last choice of each list, which is the optional part, or else the first. */
  public TemplateExamples(boolean takesLast) {
    this.takesLast = takesLast;
  }

  @Override
  public String literal(Node.Literal literal) {
    return literal.text();
  }

  @Override
  public String leaf(Node.Leaf leaf) {
    return leaf.written();
  }

  @Override
  public String sequence(Node.Sequence sequence) {
    StringBuilder out = new StringBuilder();
    for (Node part : sequence.parts()) {
      out.append(part.accept(this));
    }
    return out.toString();
  }

  @Override
  public String alternation(Node.Alternation list) {
    return oneOf(list.choices());
  }

  @Override
  public String repetition(Node.Repetition list) {
    int count = Math.max(list.min(), Math.min(list.max(), takesLast ? 2 : 0));
    return String.join(
        list.separator().accept(this), Collections.nCopies(count, list.item().accept(this)));
  }

  @Override
  public String capture(Node.Capture capture) {
    Token token = capture.token();
    if (token instanceof Token.Run run) {
      return Examples.of(Expr.oneOf(run.set())).repeat(Math.min(run.max(), Math.max(1, run.min())));
    }
    if (token instanceof Token.Whole whole) {
      Progression values = whole.numbers().values();
      return whole.numbers().spelling().spell(values.contains(1) ? 1 : values.first());
    }
    if (token instanceof Token.Standard standard) {
      return switch (standard) {
        case UUID -> "123e4567-e89b-12d3-a456-426614174000";
        case DATE -> "2024-02-29";
        case DOUBLE, FLOAT -> "1.5";
      };
    }
    return token instanceof Token.Decimal ? Examples.of(token.expr()) : capture.body().accept(this);
  }

  @Override
  public String struct(Node.Struct struct) {
    return sequence(struct.body());
  }

  @Override
  public String union(Node.Union union) {
    return oneOf(union.members());
  }

  private String oneOf(List<? extends Node> choices) {
    return choices.get(takesLast ? choices.size() - 1 : 0).accept(this);
  }
}
