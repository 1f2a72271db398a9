package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Builds a flat sequence, in which neighbouring runs of lenient blanks are one. */
final class SequenceBuilder {
  private static final Token.Run ANY_BLANKS = blanks(0);
  private static final Token.Run SOME_BLANKS = blanks(1);

  private final List<Node> parts = new ArrayList<>();
  private final Source source;

  SequenceBuilder(Source source) {
    this.source = source;
  }

  /** Returns a run of at least {@code min} blanks, which is 0 or 1. */
  static Node.Leaf blanks(int min, String written, Syntax origin) {
    return min == 0
        ? new Node.Leaf(ANY_BLANKS, Node.Preference.PADDING, written, origin)
        : new Node.Leaf(SOME_BLANKS, Node.Preference.LONGEST, written, origin);
  }

  private static Token.Run blanks(int min) {
    Expr expr = Expr.repeat(Expr.oneOf(TextOptions.BLANKS), min, Expr.Repeat.UNBOUNDED);
    return new Token.Run(
        TextOptions.BLANKS,
        min,
        Expr.Repeat.UNBOUNDED,
        /* skipsDots= */ false,
        /* isPlain= */ true,
        expr,
        "a blank");
  }

  SequenceBuilder add(Node node) {
    if (node instanceof Node.Sequence sequence) {
      sequence.parts().forEach(this::add);
    } else if (!parts.isEmpty()
        && node instanceof Node.Leaf next
        && parts.get(parts.size() - 1) instanceof Node.Leaf last
        && leastBlanks(last) + leastBlanks(next) <= 1) {
      int min = leastBlanks(last) + leastBlanks(next);
      parts.set(parts.size() - 1, blanks(min, last.written() + next.written(), last.origin()));
    } else {
      parts.add(node);
    }
    return this;
  }

  Node.Sequence build() {
    return new Node.Sequence(List.copyOf(parts), source);
  }

  /** Returns more than 1 for any other leaf. */
  private static int leastBlanks(Node.Leaf leaf) {
    return ANY_BLANKS.equals(leaf.token()) ? 0 : SOME_BLANKS.equals(leaf.token()) ? 1 : 2;
  }
}
