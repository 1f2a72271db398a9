package dev.precast.engine.internal.template.tree;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a flat sequence, in which neighbouring runs of lenient blanks are one. */
public final class SequenceBuilder {
  private static final Token.Run ANY_BLANKS = runOf(TextOptions.BLANKS, 0);
  private static final Token.Run SOME_BLANKS = runOf(TextOptions.BLANKS, 1);
  private static final Token.Run MARGIN = runOf(TextOptions.MARGINS, 0);

  private final List<Node> parts = new ArrayList<>();
  private final Source source;

  public SequenceBuilder(Source source) {
    this.source = source;
  }

  /** Returns a run of at least {@code min} blanks, which is 0 or 1. */
  static Node.Leaf blanks(int min, String written, Syntax origin) {
    return min == 0
        ? new Node.Leaf(ANY_BLANKS, Node.Preference.PADDING, written, origin)
        : new Node.Leaf(SOME_BLANKS, Node.Preference.LONGEST, written, origin);
  }

  /** Returns what may stand at an end of the whole text. */
  static Node.Leaf margin(String written, Syntax origin) {
    return new Node.Leaf(MARGIN, Node.Preference.PADDING, written, origin);
  }

  private static Token.Run runOf(CharSet set, int min) {
    Expr expr = Expr.repeat(Expr.oneOf(set), min, Expr.Repeat.UNBOUNDED);
    return new Token.Run(
        set,
        set,
        /* isTrimmed= */ false,
        min,
        Expr.Repeat.UNBOUNDED,
        Token.PathRule.NONE,
        /* isPlain= */ true,
        expr,
        "a blank");
  }

  public SequenceBuilder add(Node node) {
    if (node instanceof Node.Sequence sequence) {
      sequence.parts().forEach(this::add);
    } else if (!parts.isEmpty()
        && node instanceof Node.Leaf next
        && parts.get(parts.size() - 1) instanceof Node.Leaf last
        && joined(last, next) != null) {
      parts.set(parts.size() - 1, requireNonNull(joined(last, next)));
    } else {
      parts.add(node);
    }
    return this;
  }

  public Node.Sequence build() {
    return new Node.Sequence(List.copyOf(parts), source);
  }

  /** Returns the one leaf that matches what two do, if they are such runs. */
  private static Node.@Nullable Leaf joined(Node.Leaf last, Node.Leaf next) {
    Token other =
        ANY_BLANKS.equals(last.token())
            ? next.token()
            : ANY_BLANKS.equals(next.token()) ? last.token() : null;
    String written = last.written() + next.written();
    if (MARGIN.equals(other)) {
      return margin(written, last.origin());
    }
    return ANY_BLANKS.equals(other) || SOME_BLANKS.equals(other)
        ? blanks(SOME_BLANKS.equals(other) ? 1 : 0, written, last.origin())
        : null;
  }
}
