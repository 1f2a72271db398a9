package dev.precast.engine.internal.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Selects by a list of globs. Among its cursors the highest rank decides.
 *
 * @param otherwise the rank of an entry that no pattern matches
 */
record GlobSelection(List<BaseCursor> cursors, int otherwise) implements Selection {
  @Override
  public boolean matches(String name, boolean isDirectory) {
    int rank = otherwise;
    for (BaseCursor cursor : cursors) {
      rank = Math.max(rank, cursor.rankOf(name, isDirectory));
    }
    return PatternList.accepts(rank);
  }

  @Override
  public boolean couldMatchBelow(String name) {
    int rank = otherwise;
    for (BaseCursor cursor : cursors) {
      rank = Math.max(rank, cursor.rankBelow(name));
    }
    return PatternList.accepts(rank);
  }

  @Override
  public GlobSelection enter(String name) {
    List<BaseCursor> alive = new ArrayList<>(cursors.size());
    for (BaseCursor cursor : cursors) {
      BaseCursor inside = cursor.enter(name);
      if (inside != null) {
        alive.add(inside);
      }
    }
    return new GlobSelection(alive, otherwise);
  }

  @Override
  public Optional<Set<String>> names() {
    if (PatternList.accepts(otherwise)) {
      return Optional.empty();
    }
    Set<String> names = new TreeSet<>();
    for (BaseCursor cursor : cursors) {
      if (!cursor.addNamesTo(names) || names.size() > LiteralNames.MOST_NAMES) {
        return Optional.empty();
      }
    }
    return Optional.of(names);
  }

  boolean couldMatchHere() {
    return PatternList.accepts(
        cursors.stream().mapToInt(BaseCursor::rankBelowHere).reduce(otherwise, Math::max));
  }

  GlobSelection with(GlobSelection other) {
    List<BaseCursor> more = new ArrayList<>(cursors);
    more.addAll(other.cursors);
    return new GlobSelection(more, otherwise);
  }
}
