package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.automaton.Cursor;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that share a base, as far as a walk has got with them. Their outcomes are ranks: see
 * {@link PatternList}.
 *
 * @param approach the names that still lead down to the base
 * @param paths judges an entry by its name
 * @param directories judges a directory by its name and a slash, for patterns with a final slash
 * @param below judges what may lie below a directory
 * @param bestAccepting the highest rank among the patterns that accept, or 0
 */
record BaseCursor(
    List<String> approach,
    Cursor paths,
    Cursor directories,
    Cursor below,
    LiteralNames lookups,
    int bestAccepting) {

  BaseCursor behind(List<String> names) {
    return new BaseCursor(names, paths, directories, below, lookups, bestAccepting);
  }

  int rankOf(String name, boolean isDirectory) {
    if (!approach.isEmpty()) {
      return 0;
    }
    int rank = paths.after(name).outcome();
    return isDirectory && !directories.isDead()
        ? Math.max(rank, directories.after(name + "/").outcome())
        : rank;
  }

  int rankBelow(String name) {
    if (approach.isEmpty()) {
      return below.after(name).outcome();
    }
    BaseCursor inside = enter(name);
    return inside == null ? 0 : inside.rankBelowHere();
  }

  int rankBelowHere() {
    return approach.isEmpty() ? below.outcome() : bestAccepting;
  }

  /** Adds the names that matter here to {@code names}, or returns false if any name may. */
  boolean addNamesTo(Set<String> names) {
    if (approach.isEmpty()) {
      return lookups.addTo(names);
    }
    if (bestAccepting > 0) {
      names.add(approach.get(0));
    }
    return true;
  }

  /** Returns null if the patterns have no say in that directory. */
  @Nullable BaseCursor enter(String name) {
    if (!approach.isEmpty()) {
      return approach.get(0).equals(name) ? behind(approach.subList(1, approach.size())) : null;
    }
    String step = name + "/";
    Cursor inside = paths.after(step);
    return inside.isDead()
        ? null
        : new BaseCursor(
            approach,
            inside,
            directories.isDead() ? directories : directories.after(step),
            below.after(step),
            lookups.enter(name),
            bestAccepting);
  }
}
