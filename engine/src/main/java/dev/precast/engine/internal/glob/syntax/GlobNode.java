package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.parse.BraceNode;
import java.util.List;
import java.util.stream.Stream;

/** A node in the syntax tree of a path segment. It is the same whether case or dots count. */
public sealed interface GlobNode {
  /** A reading of a tree. It has no defaults, so a new kind of node cannot be overlooked. */
  interface Visitor<R> {
    R literal(Literal literal);

    R star(Star star);

    R anyChar(AnyChar anyChar);

    R bracket(Bracket bracket);

    R group(Group group);

    R braces(Braces braces);

    R sequence(Sequence sequence);

    R slash(Slash slash);
  }

  <R> R accept(Visitor<R> visitor);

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
  record Literal(String text, String written, int offset) implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A run of stars. Two are a globstar if they are a whole segment. */
  record Star(int count, int offset) implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.star(this);
    }
  }

  /** A question mark. */
  record AnyChar(int offset) implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.anyChar(this);
    }
  }

  /** A bracket. Its classes are kept apart because Bash does not fold their case. */
  record Bracket(CharSet listed, CharSet classes, boolean negated, String written, int offset)
      implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bracket(this);
    }
  }

  /** An extglob, or bare parentheses with a bar in them. */
  record Group(Kind kind, List<List<GlobNode>> alternatives, int offset) implements GlobNode {
    /** What stands before the parenthesis. */
    public enum Kind {
      BARE(""),
      ONE("@"),
      OPTIONAL("?"),
      ANY_NUMBER("*"),
      AT_LEAST_ONE("+"),
      COMPLEMENT("!");

      final String mark;

      Kind(String mark) {
        this.mark = mark;
      }

      static Kind marked(int mark) {
        return Stream.of(values())
            .filter(kind -> kind.mark.indexOf(mark) == 0)
            .findAny()
            .orElseThrow();
      }

      public boolean isOptional() {
        return this == OPTIONAL || this == ANY_NUMBER;
      }

      public boolean repeats() {
        return this == ANY_NUMBER || this == AT_LEAST_ONE;
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** A list in braces that did not have to be spelled out. */
  record Braces(List<List<GlobNode>> alternatives, int offset) implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.braces(this);
    }
  }

  /** A sequence in braces. */
  record Sequence(BraceNode.Sequence braces) implements GlobNode {
    @Override
    public int offset() {
      return braces.offset();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  /** A slash inside a group, which no name can match. */
  record Slash(int offset) implements GlobNode {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slash(this);
    }
  }
}
