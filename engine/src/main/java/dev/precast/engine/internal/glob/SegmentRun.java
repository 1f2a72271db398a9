package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import java.util.List;

/**
 * Consecutive segments of a glob, as two expressions: one for the start of a path, and one for
 * anywhere else. They differ because a leading {@code ./} is ignored, with any further slashes.
 *
 * <p>In <code>{.,a}//b</code> the empty segment is ignored after the dot, but is an empty name
 * after {@code a}. So the glob matches {@code b} and {@code a//b}.
 *
 * @param inner what the run matches after a name
 * @param leading what it matches if it holds the first name of the path
 * @param ignorable whether the whole run can be part of the ignored {@code ./}
 */
record SegmentRun(Expr inner, Expr leading, boolean ignorable) {

  /** Halving keeps both size and depth small where many parts can be ignored. */
  static SegmentRun sequence(List<SegmentRun> parts) {
    SegmentRun first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    if (!first.ignorable) {
      ConcatBuilder rest = new ConcatBuilder();
      for (int i = 1; i < parts.size(); i++) {
        rest.add(parts.get(i).inner);
      }
      return first.then(new SegmentRun(rest.build(), Expr.Choice.NOTHING, /* ignorable= */ false));
    }
    int half = parts.size() / 2;
    return sequence(parts.subList(0, half)).then(sequence(parts.subList(half, parts.size())));
  }

  static SegmentRun choice(List<SegmentRun> variants) {
    return variants.size() == 1
        ? variants.get(0)
        : new SegmentRun(
            Expr.choice(variants.stream().map(SegmentRun::inner).toList()),
            Expr.choice(variants.stream().map(SegmentRun::leading).toList()),
            variants.stream().anyMatch(SegmentRun::ignorable));
  }

  private SegmentRun then(SegmentRun next) {
    Expr fromHere = followed(leading, next.inner);
    return new SegmentRun(
        followed(inner, next.inner),
        ignorable ? Expr.choice(fromHere, next.leading) : fromHere,
        ignorable && next.ignorable);
  }

  private static Expr followed(Expr first, Expr second) {
    return first.isNothing() ? first : Expr.concat(first, second);
  }
}
