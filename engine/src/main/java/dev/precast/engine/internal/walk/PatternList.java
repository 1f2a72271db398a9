package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Cursor;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobOptions;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.glob.GlobPattern;
import java.nio.file.FileSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /**
   * Returns the list that accepts what the patterns match.
   *
   * @param expand whether a pattern without wildcards also stands for everything below it
   */
  public static PatternList including(
      List<String> patterns, GlobOptions options, boolean expand, FileSystem system) {
    return new PatternList(system, false).addAll(patterns, options, expand);
  }

  /** Returns the list that accepts what the patterns, which match dotfiles, do not match. */
  public static PatternList ignoring(
      List<String> patterns, GlobOptions options, FileSystem system) {
    return new PatternList(system, true).addAll(patterns, options.with(Flag.DOT), false);
  }

  static boolean accepts(int rank) {
    return rank % 2 == 1;
  }

  static GlobOptions without(Flag flag, GlobOptions options) {
    Set<Flag> flags = new HashSet<>(options.flags());
    flags.remove(flag);
    return new GlobOptions(flags);
  }

  /** Returns the rank of a path that no pattern matches. */
  int otherwise() {
    return inverted ? 1 : 0;
  }

  /** Returns the track that starts at each base. */
  Map<String, Track> tracks() {
    Map<String, Track> tracks = new LinkedHashMap<>();
    byBase.forEach((base, routes) -> tracks.put(base, track(base, routes)));
    return tracks;
  }

  /** Returns the exclusions that hold outside the root too, since they hold at any depth. */
  Track floating() {
    Predicate<Ranked> holds = each -> each.route.floats() && (inverted || !accepts(each.rank));
    return track("", byBase.getOrDefault("", List.of()).stream().filter(holds).toList());
  }

  private PatternList addAll(List<String> patterns, GlobOptions given, boolean expand) {
    // A walk joins names with slashes on every system, so a backslash is part of a name.
    GlobOptions options = without(Flag.WINDOWS_SEPARATORS, given);
    if (!patterns.isEmpty() && GlobPattern.negationsOf(patterns.get(0), options) % 2 == 1) {
      add("**", GlobOptions.named(Flag.DOT));
    }
    for (String pattern : patterns) {
      boolean slashed = pattern.endsWith("/");
      // With a dot after its slash, the pattern matches a name and its DIRECTORY_MARK.
      GlobPattern parsed = add(slashed ? pattern + "." : pattern, options);
      if (expand && parsed.wildcards() == 0 && !pattern.isEmpty()) {
        add(pattern + (slashed ? "**" : "/**"), without(Flag.NO_GLOBSTAR, options));
      }
    }
    return this;
  }

  private GlobPattern add(String text, GlobOptions options) {
    GlobPattern parsed = GlobPattern.parse(text, options);
    boolean rejects = parsed.negated() != inverted;
    GlobPattern pattern =
        new GlobPattern(
            rejects, parsed.options(), parsed.steps(), parsed.wildcards(), parsed.source());
    rank += accepts(rank) == rejects ? 1 : 0;
    for (Route route : Route.of(text, pattern, system)) {
      byBase
          .computeIfAbsent(route.base(), unused -> new ArrayList<>())
          .add(new Ranked(route, rank));
    }
    return pattern;
  }

  private static Track track(String base, List<Ranked> routes) {
    List<Ranked> accepting = routes.stream().filter(each -> accepts(each.rank)).toList();
    return new Track(
        List.of(),
        start(routes, GlobList::pathRules).after(base),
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
