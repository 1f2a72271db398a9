package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.Wording;
import java.util.List;

/** Writes a syntax tree as text. */
public final class GlobPrinter implements GlobNode.Visitor<StringBuilder> {
  private final StringBuilder out = new StringBuilder();
  private final boolean withOffsets;

  private GlobPrinter(boolean withOffsets) {
    this.withOffsets = withOffsets;
  }

  /** Returns a pattern for the segments that is not negated, and that a leading '!' negates. */
  public static String pattern(List<SegmentSyntax> segments) {
    GlobPrinter printer = new GlobPrinter(/* withOffsets= */ false);
    for (int i = 0; i < segments.size(); i++) {
      printer.out.append(i == 0 ? "" : "/");
      printer.print(segments.get(i).nodes());
    }
    String pattern = printer.out.toString();
    if (pattern.startsWith("(")) {
      // Behind a '!' that negates, a bare parenthesis would open a complement.
      if (!(segments.get(0).nodes().get(0) instanceof GlobNode.Group)) {
        return "\\" + pattern;
      }
      // An extglob reads its brackets differently, so there the ignored ./ has to do.
      return (pattern.contains("[") ? "./" : "@") + pattern;
    }
    return pattern.startsWith("!") && !pattern.startsWith("!(") ? "\\" + pattern : pattern;
  }

  /** Returns the nodes with their offsets, for tests and debugging: {@code 0:* 1:".md"}. */
  static String outline(List<GlobNode> nodes) {
    GlobPrinter printer = new GlobPrinter(/* withOffsets= */ true);
    printer.print(nodes);
    return Wording.visible(printer.out.toString());
  }

  @Override
  public StringBuilder literal(GlobNode.Literal literal) {
    return out.append(withOffsets ? '"' + literal.text() + '"' : literal.written());
  }

  @Override
  public StringBuilder star(GlobNode.Star star) {
    return out.append("*".repeat(star.count()));
  }

  @Override
  public StringBuilder anyChar(GlobNode.AnyChar anyChar) {
    return out.append('?');
  }

  @Override
  public StringBuilder bracket(GlobNode.Bracket bracket) {
    return out.append(bracket.written());
  }

  @Override
  public StringBuilder group(GlobNode.Group group) {
    out.append(group.kind().mark).append('(');
    return print(group.alternatives(), "|").append(')');
  }

  @Override
  public StringBuilder braces(GlobNode.Braces braces) {
    out.append('{');
    return print(braces.alternatives(), ",").append('}');
  }

  @Override
  public StringBuilder sequence(GlobNode.Sequence sequence) {
    return out.append(sequence.braces().written());
  }

  @Override
  public StringBuilder slash(GlobNode.Slash slash) {
    return out.append('/');
  }

  private StringBuilder print(List<List<GlobNode>> alternatives, String between) {
    for (int i = 0; i < alternatives.size(); i++) {
      out.append(i == 0 ? "" : between);
      print(alternatives.get(i));
    }
    return out;
  }

  private void print(List<GlobNode> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (withOffsets) {
        out.append(i == 0 ? "" : " ").append(nodes.get(i).offset()).append(':');
      }
      nodes.get(i).accept(this);
    }
  }
}
