package dev.precast.engine.internal.glob.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a glob has between two slashes. */
public record SegmentSyntax(List<GlobNode> nodes) {
  static final SegmentSyntax GLOBSTAR = new SegmentSyntax(List.of(new GlobNode.Star(2, 0)));

  /** The texts that mean more than their characters when they are a whole segment. */
  public enum Special {
    EMPTY(0),
    DOT(1),
    DOT_DOT(2),
    TWO_STARS(2);

    private final int length;

    Special(int length) {
      this.length = length;
    }
  }

  /** Returns where the segment starts in the pattern, or 0 if it is empty. */
  public int offset() {
    return nodes.isEmpty() ? 0 : nodes.get(0).offset();
  }

  /** Returns the number of wildcards, brackets and groups. */
  public int wildcards() {
    return wildcardsIn(nodes);
  }

  /** Whether some choice in the braces makes the segment read {@code special}. */
  public boolean canBe(Special special) {
    return (advance(nodes, special, 1) >> special.length & 1) != 0;
  }

  /** Whether the segment reads {@code special}, and has no braces. */
  public boolean is(Special special) {
    return !hasBraces() && canBe(special);
  }

  /** Whether it can be empty or a dot, and so name the directory before it. */
  public boolean canStayInPlace() {
    return canBe(Special.EMPTY) || canBe(Special.DOT);
  }

  /** Returns the variants that begin with a dot, which alone Bash tries on hidden names. */
  public Optional<SegmentSyntax> withLeadingDot() {
    return LeadingDotVariants.of(
            nodes, node -> node instanceof GlobNode.Literal text && text.text().startsWith("."))
        .map(SegmentSyntax::new);
  }

  Optional<SegmentSyntax> notEmpty() {
    return LeadingDotVariants.of(nodes, node -> true).map(SegmentSyntax::new);
  }

  /** Returns the variants that have no wildcard. */
  Optional<SegmentSyntax> literal() {
    return literal(nodes).map(SegmentSyntax::new);
  }

  boolean hasBraces() {
    for (GlobNode node : nodes) {
      if (node instanceof GlobNode.Braces || node instanceof GlobNode.Sequence) {
        return true;
      }
    }
    return false;
  }

  private static int wildcardsIn(List<GlobNode> nodes) {
    int count = 0;
    for (GlobNode node : nodes) {
      count += node.isWildcard() ? 1 : 0;
      for (List<GlobNode> alternative : node.alternatives()) {
        count += wildcardsIn(alternative);
      }
    }
    return count;
  }

  /** Moves a set of positions in {@code special}, one bit each, past the nodes. */
  private static int advance(List<GlobNode> nodes, Special special, int start) {
    int positions = start;
    for (int i = 0; i < nodes.size() && positions != 0; i++) {
      int next = 0;
      if (nodes.get(i) instanceof GlobNode.Braces braces) {
        for (List<GlobNode> alternative : braces.alternatives()) {
          next |= advance(alternative, special, positions);
        }
      } else {
        int length = lengthWithin(special, nodes.get(i));
        next = length <= special.length ? positions << length : 0;
      }
      positions = next & ((2 << special.length) - 1);
    }
    return positions;
  }

  private static int lengthWithin(Special special, GlobNode node) {
    if (special == Special.TWO_STARS) {
      return node instanceof GlobNode.Star star ? star.count() : Integer.MAX_VALUE;
    }
    return node instanceof GlobNode.Literal dots && "..".startsWith(dots.text())
        ? dots.text().length()
        : Integer.MAX_VALUE;
  }

  private static Optional<List<GlobNode>> literal(List<GlobNode> nodes) {
    List<GlobNode> kept = new ArrayList<>();
    for (GlobNode node : nodes) {
      List<List<GlobNode>> choices = new ArrayList<>();
      for (List<GlobNode> alternative : node.alternatives()) {
        literal(alternative).ifPresent(choices::add);
      }
      if (node.isWildcard() || (node instanceof GlobNode.Braces && choices.isEmpty())) {
        return Optional.empty();
      }
      kept.add(choices.isEmpty() ? node : new GlobNode.Braces(choices, node.offset()));
    }
    return Optional.of(kept);
  }
}
