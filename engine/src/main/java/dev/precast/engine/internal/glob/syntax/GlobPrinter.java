package dev.precast.engine.internal.glob.syntax;

import java.util.List;

/** Writes a syntax tree as text. */
public final class GlobPrinter {
  private GlobPrinter() {}

  /** Returns a pattern for the segments that is not negated, and that a leading '!' negates. */
  public static String pattern(List<SegmentSyntax> segments) {
    StringBuilder out = new StringBuilder();
    print(segments.stream().map(SegmentSyntax::nodes).toList(), "/", out);
    String pattern = out.toString();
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

  private static void print(List<List<GlobNode>> runs, String between, StringBuilder out) {
    for (int i = 0; i < runs.size(); i++) {
      out.append(i == 0 ? "" : between);
      for (GlobNode node : runs.get(i)) {
        print(node, out);
      }
    }
  }

  private static void print(GlobNode node, StringBuilder out) {
    if (node instanceof GlobNode.Literal literal) {
      out.append(literal.written());
    } else if (node instanceof GlobNode.Star star) {
      out.append("*".repeat(star.count()));
    } else if (node instanceof GlobNode.Bracket bracket) {
      out.append(bracket.written());
    } else if (node instanceof GlobNode.Sequence sequence) {
      out.append(sequence.braces().written());
    } else if (node instanceof GlobNode.Group group) {
      print(group.alternatives(), "|", out.append(group.mark()).append('('));
      out.append(')');
    } else if (node instanceof GlobNode.Braces) {
      print(node.alternatives(), ",", out.append('{'));
      out.append('}');
    } else {
      out.append(node instanceof GlobNode.Slash ? '/' : '?');
    }
  }
}
