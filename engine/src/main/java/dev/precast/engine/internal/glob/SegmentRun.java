package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import java.util.List;

/**
 * Some segments of a glob, with what it takes to ignore a leading {@code ./} and its further
 * slashes. In <code>{.,a}//b</code> the empty segment is such a slash after the dot, but an empty
 * name after {@code a}. So the glob matches {@code b} and {@code a//b}.
 *
 * @param inner what the segments match after a name
 * @param leading what they match where all before them is ignored, and they are not
 * @param ignorable whether they can be ignored too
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
