package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Knows where patterns allow only a few literal names, so that the directory need not be read. It
 * may name too much, since the automaton still judges each entry, but never too little.
 */
record LiteralNames(List<Row> rows, int depth) {
  /** A segment with more names than this counts as a wildcard, so a range is never expanded. */
  static final int MOST_NAMES = 64;

  /** What one variant of a pattern allows at each depth. */
  record Row(List<Optional<Set<String>>> levels, boolean openEnded) {}

  static LiteralNames of(List<Route> routes) {
    return new LiteralNames(routes.stream().map(LiteralNames::rowOf).toList(), 0);
  }

  /** Adds the names that matter here to {@code names}, or returns false if any name may. */
  boolean addTo(Set<String> names) {
    for (Row row : rows) {
      if (depth >= row.levels.size() || row.levels.get(depth).isEmpty()) {
        return false;
      }
      names.addAll(row.levels.get(depth).get());
    }
    return true;
  }

  LiteralNames enter(String name) {
    List<Row> alive = new ArrayList<>();
    for (Row row : rows) {
      if (depth >= row.levels.size()) {
        return this;
      }
      if ((row.openEnded || depth + 1 < row.levels.size())
          && row.levels.get(depth).map(names -> names.contains(name)).orElse(true)) {
        alive.add(row);
      }
    }
    return new LiteralNames(alive, depth + 1);
  }

  private static Row rowOf(Route route) {
    GlobOptions options = route.pattern().options();
    List<Optional<Set<String>>> levels = new ArrayList<>();
    if (route.matchesBase()) {
      return new Row(levels, /* openEnded= */ true);
    }
    for (int i = 0; i < route.rest().size(); i++) {
      Segment segment = route.rest().get(i);
      SegmentSyntax syntax = segment.syntax();
      if (syntax.is(SegmentSyntax.Special.DOT) || syntax.is(SegmentSyntax.Special.EMPTY)) {
        continue;
      }
      boolean oneName =
          !segment.globstar()
              && (!syntax.canStayInPlace() || i == route.rest().size() - 1)
              && !(segment.wild() && options.has(Flag.STAR_MATCHES_SLASH));
      if (!oneName) {
        return new Row(levels, /* openEnded= */ true);
      }
      Optional<Set<String>> names = Route.namesOf(segment, MOST_NAMES).map(HashSet::new);
      names.ifPresent(each -> each.removeAll(Set.of("", ".", "..")));
      levels.add(names);
    }
    return new Row(
        levels.isEmpty() ? List.of(Optional.of(Set.of())) : levels, /* openEnded= */ false);
  }
}
