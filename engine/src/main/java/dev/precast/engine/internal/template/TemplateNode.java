package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/** A node in the syntax tree of a template. */
public sealed interface TemplateNode {
  /** Returns the index in the template at which the node starts. */
  int offset();

  /** Returns the texts that it matches. */
  Expr expr();

  /** Plain text, never empty. */
  record Text(String text, int offset) implements TemplateNode {
    @Override
    public Expr expr() {
      return new Expr.Text(text);
    }

    @Override
    public String toString() {
      return expr().toString();
    }
  }

  /** A node that matches a value of some type. */
  sealed interface Typed extends TemplateNode {
    FieldType type();

    @Override
    default Expr expr() {
      return type().expr();
    }
  }

  /** A named group. Its {@code index} counts the fields from the left. */
  record Field(String name, int index, FieldType type, int offset) implements Typed {
    @Override
    public String toString() {
      return "{" + name + ": " + type.describe() + "}";
    }
  }

  /** A list or a sequence that is matched and not returned. It is written as its first value. */
  record Choice(FieldType type, String first, int offset) implements Typed {
    @Override
    public String toString() {
      return "{" + type.describe() + "}";
    }
  }

  /** A part that may be left out. At least one of its nodes is a field. */
  record OptionalPart(List<TemplateNode> nodes, int offset) implements TemplateNode {
    @Override
    public Expr expr() {
      return Expr.optional(exprOf(nodes));
    }

    @Override
    public String toString() {
      return "optional" + nodes;
    }
  }

  static Expr exprOf(List<TemplateNode> nodes) {
    ConcatBuilder all = new ConcatBuilder();
    for (TemplateNode node : nodes) {
      all.add(node.expr());
    }
    return all.build();
  }

  /** Returns the fields among the nodes and in their optional parts, from the left. */
  static List<Field> fieldsOf(List<TemplateNode> nodes) {
    List<Field> fields = new ArrayList<>();
    for (TemplateNode node : nodes) {
      if (node instanceof Field field) {
        fields.add(field);
      } else if (node instanceof OptionalPart part) {
        fields.addAll(fieldsOf(part.nodes));
      }
    }
    return fields;
  }
}
