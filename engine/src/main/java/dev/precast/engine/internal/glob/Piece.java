package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * Part of a path segment, with what Bash's rule for hidden names needs to know of it. The rule has
 * two steps. Bash offers hidden names only to a segment that {@linkplain Lead leads} with a dot.
 * Then only a literal dot may supply the name's dot, and no star or complement may come before it,
 * except a star in a group that matches nothing.
 *
 * @param all what it matches anywhere else
 * @param dotted what it matches at the start of a hidden name
 * @param seeThrough whether it may match nothing there and leave the dot to what follows
 * @param vanishes whether it may match nothing there as a whole choice of a group
 */
record Piece(Expr all, Expr dotted, boolean seeThrough, boolean vanishes, Lead lead) {
  /** What a piece begins with. Among choices, the one that is listed first here counts. */
  enum Lead {
    /** A literal dot, also as the start of a choice. */
    DOT,
    /** Nothing, or only {@code ?(...)} and {@code *(...)}, so that what follows decides. */
    OPTIONAL,
    OTHER
  }

  private static final Piece EMPTY =
      new Piece(Expr.Text.EMPTY, Expr.Choice.NOTHING, true, true, Lead.OPTIONAL);

  /** Returns a piece that neither supplies a leading dot nor may precede one. */
  static Piece opaque(Expr expr) {
    return new Piece(expr, Expr.Choice.NOTHING, false, false, Lead.OTHER);
  }

  static Piece star(Expr expr) {
    return new Piece(expr, Expr.Choice.NOTHING, false, true, Lead.OTHER);
  }

  static Piece dottedText(Expr expr) {
    return new Piece(expr, expr, false, false, Lead.DOT);
  }

  /** Halving keeps both size and depth small where many pieces could supply the dot. */
  static Piece sequence(List<Piece> pieces) {
    if (pieces.size() <= 1) {
      return pieces.isEmpty() ? EMPTY : pieces.get(0);
    }
    Piece first = pieces.get(0);
    if (!first.seeThrough) {
      ConcatBuilder rest = new ConcatBuilder();
      boolean vanishes = true;
      for (Piece piece : pieces.subList(1, pieces.size())) {
        rest.add(piece.all);
        vanishes &= piece.vanishes;
      }
      return first.then(vanishes ? star(rest.build()) : opaque(rest.build()));
    }
    int half = pieces.size() / 2;
    return sequence(pieces.subList(0, half)).then(sequence(pieces.subList(half, pieces.size())));
  }

  static Piece choice(List<Piece> alternatives) {
    List<Expr> all = new ArrayList<>();
    List<Expr> dotted = new ArrayList<>();
    boolean seeThrough = false;
    boolean vanishes = false;
    Lead lead = Lead.OTHER;
    for (Piece alternative : alternatives) {
      all.add(alternative.all);
      dotted.add(alternative.dotted);
      seeThrough |= alternative.seeThrough;
      vanishes |= alternative.vanishes;
      lead = alternative.lead.compareTo(lead) < 0 ? alternative.lead : lead;
    }
    return new Piece(Expr.choice(all), Expr.choice(dotted), seeThrough, vanishes, lead);
  }

  /** Returns this choice as the extglob of the given kind, other than a complement. */
  Piece asGroup(int kind) {
    boolean optional = kind == '?' || kind == '*';
    boolean repeats = kind == '*' || kind == '+';
    return new Piece(
        Expr.repeat(all, optional ? 0 : 1, repeats ? Expr.Repeat.UNBOUNDED : 1),
        repeats ? Expr.concat(dotted, Expr.zeroOrMore(all)) : dotted,
        optional || vanishes,
        optional || vanishes,
        leadOfGroup(optional));
  }

  /** Returns this choice as a complement, which matches {@code others}. */
  Piece asComplement(Expr others) {
    return new Piece(others, Expr.Choice.NOTHING, false, false, leadOfGroup(false));
  }

  /** Returns this as a whole segment, where its lead may rule out hidden names. */
  Piece asSegment() {
    return lead == Lead.DOT ? this : opaque(all);
  }

  private Lead leadOfGroup(boolean optional) {
    return lead == Lead.DOT ? Lead.DOT : optional ? Lead.OPTIONAL : Lead.OTHER;
  }

  private Piece then(Piece next) {
    Expr fromHere = dotted.isNothing() ? dotted : Expr.concat(dotted, next.all);
    return new Piece(
        Expr.concat(all, next.all),
        seeThrough ? Expr.choice(fromHere, next.dotted) : fromHere,
        seeThrough && next.seeThrough,
        vanishes && next.vanishes,
        lead == Lead.OPTIONAL ? next.lead : lead);
  }
}
