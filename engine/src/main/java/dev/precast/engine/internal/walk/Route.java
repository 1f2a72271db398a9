package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.match.PatternException;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One spelling of a pattern, cut where it starts to descend.
 *
 * @param base the static directories, each with its slash, of a spelling that is absolute or has a
 *     {@code ..}. It is empty for any other, which descends from the root.
 * @param rest the segments after the base
 */
record Route(GlobPattern pattern, String base, List<Segment> rest) {
  private static final String UP = "..";

  /** Returns the routes of {@code pattern}, which was parsed from {@code text}. */
  static List<Route> of(String text, GlobPattern pattern, FileSystem system) {
    boolean folded = pattern.options().has(Flag.IGNORE_CASE);
    List<List<Segment>> rows = spellings(text, pattern);
    List<List<Segment>> exactRows = folded ? spellings(text, exact(text, pattern)) : rows;
    List<Route> routes = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Segment> exact = exactRows.get(i);
      int needed = shortestBase(text, exact, system);
      // A longer base lets the system resolve the links in it, but cannot ignore case.
      int wanted = needed == 0 || folded ? needed : Math.max(needed, lastName(exact));
      List<String> bases = List.of("");
      int length = 0;
      for (; length < wanted; length++) {
        Optional<List<String>> names =
            exact.get(length).literalNames(LiteralNames.MOST_NAMES / bases.size());
        if (names.isEmpty()) {
          break;
        }
        bases = longer(bases, names.get());
      }
      if (length < needed) {
        throw upAfterWildcard(text);
      }
      for (String base : bases) {
        routes.add(new Route(pattern, base, rows.get(i).subList(length, exact.size())));
      }
    }
    return routes;
  }

  /** Whether it is held against the last name of a path alone. */
  boolean matchesBase() {
    return pattern.options().has(Flag.MATCH_BASE) && base.isEmpty() && rest.size() == 1;
  }

  /** Whether it means the same from whichever directory it starts. */
  boolean floats() {
    return matchesBase() || (base.isEmpty() && rest.get(0).globstar());
  }

  private static List<List<Segment>> spellings(String text, GlobPattern pattern) {
    return pattern
        .spellings(Limits.VALUES)
        .orElseThrow(
            () ->
                PatternError.TOO_MANY_VARIANTS.at(
                    text, 0, Wording.atLeast(Limits.VALUES + 1), Limits.VALUES));
  }

  private static GlobPattern exact(String text, GlobPattern pattern) {
    return GlobPattern.parse(text, PatternList.without(Flag.IGNORE_CASE, pattern.options()));
  }

  /** Returns how many leading segments cannot be found by descending from the root. */
  private static int shortestBase(String text, List<Segment> row, FileSystem system) {
    for (int i = row.size() - 2; i >= 0; i--) {
      if (canGoUp(text, row.get(i))) {
        return i + 1;
      }
    }
    List<String> firstNames = row.get(0).literalNames(LiteralNames.MOST_NAMES).orElse(List.of());
    return row.size() > 1 && firstNames.stream().anyMatch(name -> isRoot(name, system)) ? 1 : 0;
  }

  /** Returns the index of the segment that names the entry, which a directory's mark follows. */
  private static int lastName(List<Segment> row) {
    return row.size() - (row.get(row.size() - 1).skippable() ? 2 : 1);
  }

  private static boolean canGoUp(String text, Segment segment) {
    return segment
        .literalNames(LiteralNames.MOST_NAMES)
        .map(names -> names.contains(UP))
        .orElseGet(
            () ->
                text.contains(UP)
                    && Automaton.of(List.of(Rule.accept(segment.name()))).matches(UP));
  }

  private static PatternException upAfterWildcard(String text) {
    return PatternError.UP_AFTER_WILDCARD.at(
        text, Math.max(0, text.lastIndexOf(UP)), LiteralNames.MOST_NAMES);
  }

  private static boolean isRoot(String name, FileSystem system) {
    try {
      return name.isEmpty() || system.getPath(name + "/").isAbsolute();
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  private static List<String> longer(List<String> bases, List<String> names) {
    return bases.stream()
        .flatMap(base -> names.stream().map(name -> name.equals(".") ? base : base + name + "/"))
        .distinct()
        .toList();
  }
}
