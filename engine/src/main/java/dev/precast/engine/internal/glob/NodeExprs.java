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
final class NodeExprs implements GlobNode.Visitor<DotAwareExpr> {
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

  @Override
  public DotAwareExpr literal(GlobNode.Literal literal) {
    String text = literal.text();
    ConcatBuilder characters = new ConcatBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      characters.addCharacter(text.codePointAt(i), ignoreCase);
    }
    Expr expr = characters.build();
    return text.startsWith(".") ? DotAwareExpr.dottedText(expr) : DotAwareExpr.opaque(expr);
  }

  @Override
  public DotAwareExpr star(GlobNode.Star star) {
    return DotAwareExpr.star(complementDepth > 0 ? atoms.nameStar : atoms.star);
  }

  @Override
  public DotAwareExpr anyChar(GlobNode.AnyChar anyChar) {
    return DotAwareExpr.opaque(atoms.anyCharacter);
  }

  @Override
  public DotAwareExpr bracket(GlobNode.Bracket bracket) {
    CharSet listed = ignoreCase ? CaseFolding.casesOf(bracket.listed()) : bracket.listed();
    CharSet members = listed.union(bracket.classes());
    CharSet matched = bracket.negated() ? members.complement() : members;
    return DotAwareExpr.opaque(Expr.oneOf(matched.intersection(atoms.nameCharacters)));
  }

  @Override
  public DotAwareExpr group(GlobNode.Group group) {
    if (group.kind() != GlobNode.Group.Kind.COMPLEMENT) {
      return choiceOf(group).asGroup(group.kind());
    }
    complementDepth++;
    Expr body = choiceOf(group).all();
    complementDepth--;
    return DotAwareExpr.opaque(
        new Expr.Complement(
            body,
            atoms.nameCharacters,
            Expr.Complement.VARYING_TAIL,
            new Source(pattern, group.offset())));
  }

  @Override
  public DotAwareExpr braces(GlobNode.Braces braces) {
    return choiceOf(braces);
  }

  @Override
  public DotAwareExpr sequence(GlobNode.Sequence sequence) {
    Expr values = sequence.braces().values();
    return DotAwareExpr.opaque(
        ignoreCase && values instanceof Expr.Letters letters
            ? Expr.oneOf(CaseFolding.casesOf(letters.set()))
            : values);
  }

  @Override
  public DotAwareExpr slash(GlobNode.Slash slash) {
    return DotAwareExpr.opaque(Expr.Choice.NOTHING);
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
      parts.add(node.accept(this));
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
