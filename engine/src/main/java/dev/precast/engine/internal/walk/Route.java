package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One variant of a pattern, cut where it starts to descend. <code>../{a,b}/*.jar</code> has two
 * routes, with the bases {@code ../a/} and {@code ../b/}.
 *
 * @param base the static directories, each with its slash, of a variant that is absolute or has a
 *     {@code ..}. It is empty for any other, which descends from the root.
 * @param rest the segments after the base
 */
record Route(GlobPattern pattern, String base, List<Segment> rest) {

  static List<Route> of(GlobPattern pattern, FileSystem system) {
    boolean folded = pattern.options().has(Flag.IGNORE_CASE);
    List<List<Segment>> rows = variantsOf(pattern);
    List<List<Segment>> exactRows =
        folded
            ? variantsOf(
                GlobPattern.of(pattern.syntax(), pattern.options().without(Flag.IGNORE_CASE)))
            : rows;
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Segment> exact = exactRows.get(i);
      int needed = shortestBase(exact, system);
      // A longer base lets the system resolve the links in it, but cannot ignore case.
      int wanted = needed == 0 || folded ? needed : Math.max(needed, lastName(exact));
      List<String> bases = List.of("");
      int length = 0;
      for (; length < wanted; length++) {
        Optional<List<String>> names = namesOf(exact.get(length), Limits.BASE_NAMES / bases.size());
        if (names.isEmpty()) {
          break;
        }
        bases = longer(bases, names.get(), length, system);
      }
      if (length < needed) {
        throw PatternError.UP_AFTER_WILDCARD.at(
            pattern.syntax().pattern(), exact.get(needed - 1).syntax().offset(), Limits.BASE_NAMES);
      }
      for (String base : bases) {
        routes.add(new Route(pattern, base, rows.get(i).subList(length, exact.size())));
      }
    }
    return routes;
  }

  static List<List<Segment>> variantsOf(GlobPattern pattern) {
    return pattern.variants(Limits.VALUES).orElseThrow(() -> tooManyVariants(pattern));
  }

  static PatternException tooManyVariants(GlobPattern pattern) {
    return PatternError.TOO_MANY_VARIANTS.at(
        pattern.source(), Wording.atLeast(Limits.VALUES + 1), Limits.VALUES);
  }

  /** Lists the names of a segment without wildcards, if there are few enough and case counts. */
  static Optional<List<String>> namesOf(Segment segment, int limit) {
    return segment.wild() ? Optional.empty() : Values.listIfSmall(segment.body(), limit);
  }

  /** Whether it is matched against the last name of a path alone. */
  boolean matchesBase() {
    return pattern.options().has(Flag.MATCH_BASE) && base.isEmpty() && rest.size() == 1;
  }

  /** Returns how many leading segments cannot be found by descending from the root. */
  private static int shortestBase(List<Segment> row, FileSystem system) {
    for (int i = row.size() - 2; i >= 0; i--) {
      if (row.get(i).syntax().canBe(SegmentSyntax.Special.DOT_DOT)) {
        return i + 1;
      }
    }
    List<String> firstNames = namesOf(row.get(0), Limits.BASE_NAMES).orElse(List.of());
    return row.size() > 1 && firstNames.stream().anyMatch(name -> isRoot(name, system)) ? 1 : 0;
  }

  /** Returns the index of the first segment that can name the entry, as before a final slash. */
  private static int lastName(List<Segment> row) {
    int last = row.size() - 1;
    while (last > 0 && row.get(last).syntax().canStayInPlace()) {
      last--;
    }
    return last;
  }

  private static boolean isRoot(String name, FileSystem system) {
    try {
      return name.isEmpty() || system.getPath(name + "/").isAbsolute();
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  /** Adds the names of the segment at {@code index}. */
  private static List<String> longer(
      List<String> bases, List<String> names, int index, FileSystem system) {
    Set<String> longer = new LinkedHashSet<>();
    for (String base : bases) {
      // On Windows, two slashes begin the name of a server.
      boolean slashCounts =
          index == 0 || (index == 1 && base.equals("/") && system.getSeparator().equals("\\"));
      for (String name : names) {
        longer.add(name.equals(".") || (name.isEmpty() && !slashCounts) ? base : base + name + "/");
      }
    }
    return List.copyOf(longer);
  }
}
