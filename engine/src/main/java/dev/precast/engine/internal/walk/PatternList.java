package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Cursor;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.GlobParser;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import java.nio.file.FileSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A list of globs, sorted by the base that each descends from.
 *
 * <p>Each base has automata of its own, but the last match in the whole list must decide. So an
 * automaton's outcome is a rank, which rises along the list and is odd where a pattern accepts.
 */
public final class PatternList {
  private record Ranked(Route route, int rank) {}

  private final Map<String, List<Ranked>> byBase = new LinkedHashMap<>();
  private final FileSystem system;
  private final boolean inverted;
  private int rank;

  private PatternList(FileSystem system, boolean inverted) {
    this.system = system;
    this.inverted = inverted;
    this.rank = otherwise();
  }

  /** Returns the list that accepts every entry, dotfiles too. */
  public static PatternList everything(FileSystem system) {
    return including(List.of("**"), GlobOptions.named(Flag.DOT), /* expand= */ false, system);
  }

  /**
   * Returns the list that accepts what the patterns match.
   *
   * @param expand whether a pattern without wildcards also stands for everything below it
   */
  public static PatternList including(
      List<String> patterns, GlobOptions options, boolean expand, FileSystem system) {
    PatternList list = new PatternList(system, /* inverted= */ false);
    GlobOptions walking = forWalk(options);
    GlobParser parser = new GlobParser(walking);
    for (int i = 0; i < patterns.size(); i++) {
      GlobSyntax syntax = parser.parse(patterns.get(i));
      if (i == 0 && syntax.negated()) {
        list.add(GlobPattern.parse("**", GlobOptions.named(Flag.DOT)));
      }
      list.add(GlobPattern.of(syntax, walking));
      if (expand) {
        syntax
            .belowLiteralVariants()
            .ifPresent(below -> list.add(GlobPattern.of(below, walking.without(Flag.NO_GLOBSTAR))));
      }
    }
    return list;
  }

  /**
   * Returns the list that accepts what the patterns, whose wildcards skip no name, do not match.
   */
  public static PatternList ignoring(
      List<String> patterns, GlobOptions options, FileSystem system) {
    PatternList list = new PatternList(system, /* inverted= */ true);
    for (GlobPattern pattern : GlobList.parse(patterns, forWalk(options).excluding()).patterns()) {
      list.add(pattern.inverse());
    }
    return list;
  }

  static boolean accepts(int rank) {
    return rank % 2 == 1;
  }

  /** Returns the rank of a path that no pattern matches. */
  int otherwise() {
    return inverted ? 1 : 0;
  }

  /** Returns the cursor that starts at each base. */
  Map<String, BaseCursor> cursors() {
    Map<String, BaseCursor> cursors = new LinkedHashMap<>();
    byBase.forEach((base, routes) -> cursors.put(base, cursorAt(base, routes)));
    return cursors;
  }

  /**
   * Returns the relative exclusions, which outside the root are compared with a path as it is
   * spelled.
   */
  GlobSelection exclusions() {
    Predicate<Ranked> excludes = each -> inverted || !accepts(each.rank);
    BaseCursor cursor =
        cursorAt("", byBase.getOrDefault("", List.of()).stream().filter(excludes).toList());
    return new GlobSelection(List.of(cursor), otherwise());
  }

  /** A walk joins names with one slash on every system, so a backslash is part of a name. */
  private static GlobOptions forWalk(GlobOptions options) {
    return options.without(Flag.WINDOWS_SEPARATORS).with(Flag.MERGE_SLASHES);
  }

  private void add(GlobPattern pattern) {
    rank += accepts(rank) == pattern.negated() ? 1 : 0;
    for (Route route : Route.of(pattern, system)) {
      byBase
          .computeIfAbsent(route.base(), unused -> new ArrayList<>())
          .add(new Ranked(route, rank));
    }
  }

  private static BaseCursor cursorAt(String base, List<Ranked> routes) {
    List<Ranked> accepting = routes.stream().filter(each -> accepts(each.rank)).toList();
    return new BaseCursor(
        List.of(),
        start(routes, GlobList::pathRules).after(base),
        start(routes, GlobList::directoryRules).after(base),
        start(routes, GlobList::belowRules).after(base),
        LiteralNames.of(accepting.stream().map(Ranked::route).toList()),
        accepting.stream().mapToInt(Ranked::rank).max().orElse(0));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing shared trees by content can take forever.
  private static Cursor start(List<Ranked> routes, Function<GlobList, List<Rule>> rulesOf) {
    Map<Integer, List<GlobPattern>> byRank = new TreeMap<>(Comparator.reverseOrder());
    GlobPattern previous = null;
    for (Ranked each : routes) {
      if (each.route.pattern() != previous) {
        previous = each.route.pattern();
        byRank.computeIfAbsent(each.rank, unused -> new ArrayList<>()).add(previous);
      }
    }
    List<Program.Case> cases = new ArrayList<>();
    byRank.forEach(
        (rank, patterns) -> {
          // A run of negations brings a rule that accepts the rest, which lower ranks must decide.
          Rule.Effect effect = accepts(rank) ? Rule.Effect.ACCEPT : Rule.Effect.REJECT;
          List<Rule> rules = rulesOf.apply(new GlobList(patterns));
          cases.add(
              new Program.Case(
                  rules.stream().filter(rule -> rule.effect() == effect).toList(), rank, rank));
        });
    return new Automaton(new Program(cases, 0)).start();
  }
}
