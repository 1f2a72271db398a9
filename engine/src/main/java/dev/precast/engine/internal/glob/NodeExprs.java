package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lengths;
import dev.precast.engine.internal.glob.syntax.GlobNode;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.List;

/** Turns the nodes of a path segment into expressions. */
final class NodeExprs implements GlobNode.Visitor<Piece> {
  private final String pattern;
  private final boolean ignoreCase;
  private final Vocabulary words;
  private int complementDepth;

  NodeExprs(String pattern, GlobOptions options) {
    this.pattern = pattern;
    this.ignoreCase = options.has(Flag.IGNORE_CASE);
    this.words = Vocabulary.of(options);
  }

  Piece of(SegmentSyntax segment) {
    return Piece.sequence(withTails(piecesOf(segment.nodes())));
  }

  @Override
  public Piece literal(GlobNode.Literal literal) {
    String text = literal.text();
    ConcatBuilder characters = new ConcatBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      characters.addCharacter(text.codePointAt(i), ignoreCase);
    }
    Expr expr = characters.build();
    return text.startsWith(".") ? Piece.dottedText(expr) : Piece.opaque(expr);
  }

  @Override
  public Piece star(GlobNode.Star star) {
    return Piece.star(complementDepth > 0 ? words.nameStar : words.star);
  }

  @Override
  public Piece anyChar(GlobNode.AnyChar anyChar) {
    return Piece.opaque(words.anyCharacter);
  }

  @Override
  public Piece bracket(GlobNode.Bracket bracket) {
    CharSet listed = ignoreCase ? CaseFolding.casesOf(bracket.listed()) : bracket.listed();
    CharSet members = listed.union(bracket.classes());
    CharSet matched = bracket.negated() ? members.complement() : members;
    return Piece.opaque(Expr.oneOf(matched.intersection(words.nameCharacters)));
  }

  @Override
  public Piece group(GlobNode.Group group) {
    if (group.kind() != GlobNode.Group.Kind.COMPLEMENT) {
      return choiceOf(group).asGroup(group.kind());
    }
    complementDepth++;
    Expr body = choiceOf(group).all();
    complementDepth--;
    return Piece.opaque(
        new Expr.Complement(
            body,
            words.nameCharacters,
            Expr.Complement.VARYING_TAIL,
            new Source(pattern, group.offset())));
  }

  @Override
  public Piece braces(GlobNode.Braces braces) {
    return choiceOf(braces);
  }

  @Override
  public Piece sequence(GlobNode.Sequence sequence) {
    Expr values = sequence.braces().values();
    return Piece.opaque(
        ignoreCase && values instanceof Expr.Letters letters
            ? Expr.oneOf(CaseFolding.casesOf(letters.set()))
            : values);
  }

  @Override
  public Piece slash(GlobNode.Slash slash) {
    return Piece.opaque(Expr.Choice.NOTHING);
  }

  private Piece choiceOf(GlobNode node) {
    List<Piece> alternatives = new ArrayList<>();
    for (List<GlobNode> alternative : node.alternatives()) {
      alternatives.add(Piece.sequence(piecesOf(alternative)));
    }
    return Piece.choice(alternatives);
  }

  private List<Piece> piecesOf(List<GlobNode> nodes) {
    List<Piece> pieces = new ArrayList<>(nodes.size());
    for (GlobNode node : nodes) {
      pieces.add(node.accept(this));
    }
    return pieces;
  }

  /** Tells each complement how long the rest of the segment is, where that is fixed. */
  private static List<Piece> withTails(List<Piece> pieces) {
    long tail = 0;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Expr expr = pieces.get(i).all();
      if (expr instanceof Expr.Complement not) {
        pieces.set(i, Piece.opaque(not.withTail((int) tail)));
      }
      Lengths lengths = Lengths.of(expr);
      if (!lengths.isFixed()) {
        break;
      }
      tail += lengths.min();
    }
    return pieces;
  }
}
