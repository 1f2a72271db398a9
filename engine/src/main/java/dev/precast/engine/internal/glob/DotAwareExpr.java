package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.syntax.GlobNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Part of a path segment, with what Bash's rule for hidden names needs to know of it. Only a
 * literal dot may supply such a name's dot, and no star or complement may come before it, except a
 * star in a group that matches nothing. So {@code ?(.a|b)*} is {@code .a*} at the start of a hidden
 * name.
 *
 * @param all what it matches anywhere else
 * @param dotted what it matches at the start of a hidden name
 */
record DotAwareExpr(Expr all, Expr dotted, Emptiness emptiness) {
  /**
   * Whether an expression may match nothing at the start of a hidden name. Each implies the one
   * before.
   */
  enum Emptiness {
    NEVER,
    /** Only as a whole choice of a group. */
    IN_A_GROUP,
    /** It may, and leaves the dot to what follows. */
    ANYWHERE;

    Emptiness and(Emptiness other) {
      return compareTo(other) <= 0 ? this : other;
    }

    Emptiness or(Emptiness other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private static final DotAwareExpr EMPTY =
      new DotAwareExpr(Expr.Text.EMPTY, Expr.Choice.NOTHING, Emptiness.ANYWHERE);

  /** Returns an expression that neither supplies a leading dot nor may precede one. */
  static DotAwareExpr opaque(Expr expr) {
    return new DotAwareExpr(expr, Expr.Choice.NOTHING, Emptiness.NEVER);
  }

  static DotAwareExpr star(Expr expr) {
    return new DotAwareExpr(expr, Expr.Choice.NOTHING, Emptiness.IN_A_GROUP);
  }

  static DotAwareExpr dottedText(Expr expr) {
    return new DotAwareExpr(expr, expr, Emptiness.NEVER);
  }

  /** Halving keeps both size and depth small where many parts could supply the dot. */
  static DotAwareExpr sequence(List<DotAwareExpr> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? EMPTY : parts.get(0);
    }
    DotAwareExpr first = parts.get(0);
    if (first.emptiness != Emptiness.ANYWHERE) {
      ConcatBuilder rest = new ConcatBuilder();
      Emptiness emptiness = Emptiness.IN_A_GROUP;
      for (DotAwareExpr part : parts.subList(1, parts.size())) {
        rest.add(part.all);
        emptiness = emptiness.and(part.emptiness);
      }
      return first.then(new DotAwareExpr(rest.build(), Expr.Choice.NOTHING, emptiness));
    }
    int half = parts.size() / 2;
    return sequence(parts.subList(0, half)).then(sequence(parts.subList(half, parts.size())));
  }

  static DotAwareExpr choice(List<DotAwareExpr> alternatives) {
    List<Expr> all = new ArrayList<>();
    List<Expr> dotted = new ArrayList<>();
    Emptiness emptiness = Emptiness.NEVER;
    for (DotAwareExpr alternative : alternatives) {
      all.add(alternative.all);
      dotted.add(alternative.dotted);
      emptiness = emptiness.or(alternative.emptiness);
    }
    return new DotAwareExpr(Expr.choice(all), Expr.choice(dotted), emptiness);
  }

  /** Returns this choice as the body of a group other than a complement. */
  DotAwareExpr asGroup(GlobNode.Group group) {
    return new DotAwareExpr(
        Expr.repeat(all, group.isOptional() ? 0 : 1, group.repeats() ? Expr.Repeat.UNBOUNDED : 1),
        group.repeats() ? Expr.concat(dotted, Expr.zeroOrMore(all)) : dotted,
        group.isOptional() || emptiness != Emptiness.NEVER ? Emptiness.ANYWHERE : Emptiness.NEVER);
  }

  private DotAwareExpr then(DotAwareExpr next) {
    Expr fromHere = dotted.isNothing() ? dotted : Expr.concat(dotted, next.all);
    return new DotAwareExpr(
        Expr.concat(all, next.all),
        emptiness == Emptiness.ANYWHERE ? Expr.choice(fromHere, next.dotted) : fromHere,
        emptiness.and(next.emptiness));
  }
}
