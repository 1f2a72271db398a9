package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.tree.ConcatBuilder;
import dev.precast.engine.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * Part of a path segment, with what the leading-dot rule needs to know of it: only a literal dot
 * may supply the dot of a hidden name, and no star or complement may come before it.
 *
 * @param all what it matches anywhere else
 * @param dotted what it matches at the start of a hidden name
 * @param seeThrough whether it may match nothing there and leave the dot to what follows
 */
record Piece(Expr all, Expr dotted, boolean seeThrough) {
  static final Piece EMPTY = new Piece(Expr.Text.EMPTY, Expr.Choice.NOTHING, true);

  /** Returns a piece that neither supplies a leading dot nor may precede one. */
  static Piece opaque(Expr expr) {
    return new Piece(expr, Expr.Choice.NOTHING, false);
  }

  /** Halving keeps both size and depth small where many pieces could supply the dot. */
  static Piece sequence(List<Piece> pieces) {
    if (pieces.size() <= 1) {
      return pieces.isEmpty() ? EMPTY : pieces.get(0);
    }
    Piece first = pieces.get(0);
    if (!first.seeThrough) {
      ConcatBuilder rest = new ConcatBuilder();
      for (Piece piece : pieces.subList(1, pieces.size())) {
        rest.add(piece.all);
      }
      return first.then(opaque(rest.build()));
    }
    int half = pieces.size() / 2;
    return sequence(pieces.subList(0, half)).then(sequence(pieces.subList(half, pieces.size())));
  }

  static Piece choice(List<Piece> alternatives) {
    List<Expr> all = new ArrayList<>();
    List<Expr> dotted = new ArrayList<>();
    boolean seeThrough = false;
    for (Piece alternative : alternatives) {
      all.add(alternative.all);
      dotted.add(alternative.dotted);
      seeThrough |= alternative.seeThrough;
    }
    return new Piece(Expr.choice(all), Expr.choice(dotted), seeThrough);
  }

  /** Returns this choice as the extglob of the given kind, other than a complement. */
  Piece asGroup(int kind) {
    boolean optional = kind == '?' || kind == '*';
    boolean repeats = kind == '*' || kind == '+';
    return new Piece(
        Expr.repeat(all, optional ? 0 : 1, repeats ? Expr.Repeat.UNBOUNDED : 1),
        repeats ? Expr.concat(dotted, Expr.zeroOrMore(all)) : dotted,
        // Bash looks behind @(|x) for a dot only if one of its own choices has one.
        optional || (seeThrough && !dotted.isNothing()));
  }

  private Piece then(Piece next) {
    Expr fromHere = dotted.isNothing() ? dotted : Expr.concat(dotted, next.all);
    return new Piece(
        Expr.concat(all, next.all),
        seeThrough ? Expr.choice(fromHere, next.dotted) : fromHere,
        seeThrough && next.seeThrough);
  }
}
