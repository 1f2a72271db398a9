package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.parse.BraceNode;
import java.util.List;

/** A node in the syntax tree of a path segment. It is the same whether case or dots count. */
public sealed interface GlobNode {

  /** Returns the index in the pattern at which the node starts. */
  int offset();

  /** Returns the choices of a group or of braces. Other nodes have none. */
  default List<List<GlobNode>> alternatives() {
    return List.of();
  }

  default boolean isWildcard() {
    return this instanceof Star
        || this instanceof AnyChar
        || this instanceof Bracket
        || this instanceof Group;
  }

  /** Plain text, never empty. */
  record Literal(String text, String written, int offset) implements GlobNode {}

  /** A run of stars. Two are a globstar if they are a whole segment. */
  record Star(int count, int offset) implements GlobNode {}

  /** A question mark. */
  record AnyChar(int offset) implements GlobNode {}

  /** A bracket. Its classes are kept apart because Bash does not fold their case. */
  record Bracket(CharSet listed, CharSet classes, boolean negated, String written, int offset)
      implements GlobNode {}

  /**
   * An extglob, or bare parentheses with a bar in them.
   *
   * @param mark what stands before the parenthesis: one of {@code ?*+@!}, or nothing
   */
  record Group(String mark, List<List<GlobNode>> alternatives, int offset) implements GlobNode {
    public boolean isOptional() {
      return mark.equals("?") || mark.equals("*");
    }

    public boolean repeats() {
      return mark.equals("*") || mark.equals("+");
    }

    public boolean isComplement() {
      return mark.equals("!");
    }
  }

  /** A list in braces that did not have to be spelled out. */
  record Braces(List<List<GlobNode>> alternatives, int offset) implements GlobNode {}

  /** A sequence in braces. */
  record Sequence(BraceNode.Sequence braces) implements GlobNode {
    @Override
    public int offset() {
      return braces.offset();
    }
  }

  /** A slash inside a group, which no name can match. */
  record Slash(int offset) implements GlobNode {}
}
