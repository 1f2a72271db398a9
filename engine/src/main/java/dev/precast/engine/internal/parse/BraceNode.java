package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.util.ArrayList;
import java.util.List;

/** A node in the syntax tree of a brace pattern. A pattern, and each choice, is a list of them. */
public sealed interface BraceNode {
  /** Returns the index in the pattern at which the node starts. */
  int offset();

  /** Returns the node's values, in order. */
  Expr values();

  /** Plain text, with its backslashes. */
  record Text(String written, int offset) implements BraceNode {
    @Override
    public Expr values() {
      return new Expr.Text(Escapes.remove(written));
    }
  }

  /** A list such as <code>{a,b}</code>. */
  record Choices(List<List<BraceNode>> alternatives, int offset) implements BraceNode {
    @Override
    public Expr values() {
      List<Expr> values = new ArrayList<>(alternatives.size());
      for (List<BraceNode> alternative : alternatives) {
        values.add(valuesOf(alternative));
      }
      return Expr.choice(values);
    }
  }

  /** A sequence such as <code>{1..9}</code>, whose values are numbers or letters. */
  record Sequence(Expr values, String written, int offset) implements BraceNode {
    /** Returns the numbers, or the code points of the letters. */
    public Progression members() {
      return values instanceof Expr.Numbers numbers
          ? numbers.values()
          : ((Expr.Letters) values).values();
    }

    public String spell(long member) {
      return values instanceof Expr.Numbers numbers
          ? numbers.spelling().spell(member)
          : Character.toString((int) member);
    }
  }

  /** Returns the values of the nodes, one after the other. */
  static Expr valuesOf(List<BraceNode> nodes) {
    ConcatBuilder run = new ConcatBuilder();
    for (BraceNode node : nodes) {
      run.add(node.values());
    }
    return run.build();
  }
}
