package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import java.util.List;

/** Turns path segments into expressions, guarded so that wildcards skip the names they must. */
final class SegmentExprs {
  /** No directory lists these, so only a choice that spells one out matches it. */
  private static final List<Special> UNLISTED =
      List.of(Special.EMPTY, Special.DOT, Special.DOT_DOT);

  private final GlobOptions options;
  private final GlobAtoms atoms;
  private final NodeExprs nodes;

  SegmentExprs(String pattern, GlobOptions options) {
    this.options = options;
    this.atoms = GlobAtoms.of(options);
    this.nodes = new NodeExprs(pattern, options);
  }

  Segment of(SegmentSyntax syntax) {
    boolean globstar = !options.has(Flag.NO_GLOBSTAR) && syntax.canBe(Special.TWO_STARS);
    if (globstar && syntax.is(Special.TWO_STARS)) {
      return new Segment(
          syntax, Expr.Choice.NOTHING, Expr.Choice.NOTHING, Expr.Choice.NOTHING, globstar);
    }
    DotAwareExpr expr = nodes.of(syntax);
    Expr hidden = options.has(Flag.DOT) ? Expr.Choice.NOTHING : hidden(syntax, expr);
    if (syntax.wildcards() == 0) {
      return new Segment(syntax, expr.all(), expr.all(), hidden, globstar);
    }
    Expr name = guarded(expr.all(), hidden);
    for (int dots = 0; dots < UNLISTED.size(); dots++) {
      if (syntax.canBe(UNLISTED.get(dots))) {
        name = Expr.choice(name, new Expr.Text(".".repeat(dots)));
      }
    }
    return new Segment(syntax, name, expr.all(), hidden, globstar);
  }

  @SuppressWarnings("ReferenceEquality") // Nodes that are not narrowed are the same list.
  private Expr hidden(SegmentSyntax syntax, DotAwareExpr expr) {
    if (expr.dotted().isNothing()) {
      return expr.dotted();
    }
    return syntax
        .withLeadingDot()
        .map(dotted -> dotted.nodes() == syntax.nodes() ? expr.dotted() : nodes.of(dotted).dotted())
        .orElse(Expr.Choice.NOTHING);
  }

  private Expr guarded(Expr all, Expr hidden) {
    // A name that starts with other text than a dot needs no guard.
    if (!all.isEmptyText()
        && all.parts().get(0) instanceof Expr.Text text
        && !text.value().startsWith(".")) {
      return all;
    }
    int shortest = Properties.lengthsOf(all).minCodePoints();
    Expr notDots = shortest <= "..".length() ? atoms.notDots : Expr.Text.EMPTY;
    Expr notEmpty = shortest == 0 ? atoms.notEmpty : Expr.Text.EMPTY;
    if (options.has(Flag.DOT)) {
      return Expr.concat(notEmpty, notDots, all);
    }
    Expr visible =
        startsWithDot(all) ? Expr.Choice.NOTHING : Expr.concat(notEmpty, atoms.notHidden, all);
    return Expr.choice(visible, Expr.concat(notDots, hidden));
  }

  private static boolean startsWithDot(Expr expr) {
    Expr first = expr.isEmptyText() ? expr : expr.parts().get(0);
    if (first instanceof Expr.Choice) {
      for (Expr alternative : first.alternatives()) {
        if (!startsWithDot(alternative)) {
          return false;
        }
      }
      return true;
    }
    return first instanceof Expr.Text text && text.value().startsWith(".");
  }
}
