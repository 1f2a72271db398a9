package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.glob.syntax.GlobNode;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.List;

/** Turns the nodes of a path segment into expressions. */
final class NodeExprs {
  private final String pattern;
  private final boolean ignoreCase;
  private final GlobAtoms atoms;
  private int complementDepth;

  NodeExprs(String pattern, GlobOptions options) {
    this.pattern = pattern;
    this.ignoreCase = options.has(Flag.IGNORE_CASE);
    this.atoms = GlobAtoms.of(options);
  }

  DotAwareExpr of(SegmentSyntax segment) {
    return DotAwareExpr.sequence(withTails(partsOf(segment.nodes())));
  }

  private DotAwareExpr of(GlobNode node) {
    if (node instanceof GlobNode.Literal literal) {
      return literal(literal.text());
    } else if (node instanceof GlobNode.Star) {
      return DotAwareExpr.star(complementDepth > 0 ? atoms.nameStar : atoms.star);
    } else if (node instanceof GlobNode.AnyChar) {
      return DotAwareExpr.opaque(atoms.anyCharacter);
    } else if (node instanceof GlobNode.Bracket bracket) {
      return DotAwareExpr.opaque(bracket(bracket));
    } else if (node instanceof GlobNode.Sequence sequence) {
      return DotAwareExpr.opaque(sequence(sequence.braces().values()));
    } else if (node instanceof GlobNode.Group group) {
      return group.isComplement()
          ? DotAwareExpr.opaque(complement(group))
          : choiceOf(group).asGroup(group);
    }
    // Braces are a choice. A slash has no alternatives, and so matches nothing.
    return choiceOf(node);
  }

  private DotAwareExpr literal(String text) {
    ConcatBuilder characters = new ConcatBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      characters.addCharacter(text.codePointAt(i), ignoreCase);
    }
    Expr expr = characters.build();
    return text.startsWith(".") ? DotAwareExpr.dottedText(expr) : DotAwareExpr.opaque(expr);
  }

  private Expr bracket(GlobNode.Bracket bracket) {
    CharSet listed = ignoreCase ? CaseFolding.casesOf(bracket.listed()) : bracket.listed();
    CharSet members = listed.union(bracket.classes());
    CharSet matched = bracket.negated() ? members.complement() : members;
    return Expr.oneOf(matched.intersection(atoms.nameCharacters));
  }

  private Expr complement(GlobNode.Group group) {
    complementDepth++;
    Expr body = choiceOf(group).all();
    complementDepth--;
    Source source = new Source(pattern, group.offset());
    return new Expr.Complement(body, atoms.nameCharacters, Expr.Complement.VARYING_TAIL, source);
  }

  private Expr sequence(Expr values) {
    return ignoreCase && values instanceof Expr.Letters letters
        ? Expr.oneOf(CaseFolding.casesOf(letters.set()))
        : values;
  }

  private DotAwareExpr choiceOf(GlobNode node) {
    List<DotAwareExpr> alternatives = new ArrayList<>();
    for (List<GlobNode> alternative : node.alternatives()) {
      alternatives.add(DotAwareExpr.sequence(partsOf(alternative)));
    }
    return DotAwareExpr.choice(alternatives);
  }

  private List<DotAwareExpr> partsOf(List<GlobNode> nodes) {
    List<DotAwareExpr> parts = new ArrayList<>(nodes.size());
    for (GlobNode node : nodes) {
      parts.add(of(node));
    }
    return parts;
  }

  /** Tells each complement how long the rest of the segment is, where that is fixed. */
  private static List<DotAwareExpr> withTails(List<DotAwareExpr> parts) {
    int first = 0;
    while (first < parts.size() && !(parts.get(first).all() instanceof Expr.Complement)) {
      first++;
    }
    long tail = 0;
    for (int i = parts.size() - 1; i >= first; i--) {
      Expr expr = parts.get(i).all();
      if (expr instanceof Expr.Complement not) {
        parts.set(i, DotAwareExpr.opaque(not.withTail((int) tail)));
      }
      Properties properties = Properties.lengthsOf(expr);
      if (!properties.hasFixedCodePoints()) {
        break;
      }
      tail += properties.minCodePoints();
    }
    return parts;
  }
}
