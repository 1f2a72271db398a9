package dev.precast.processor.plan.glob;

import static java.util.stream.Collectors.groupingBy;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.glob.GlobKind.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sorts a long list of globs into a {@link GlobIndex} for each sign. */
public final class IndexPlanner {
  /** With fewer, a table is small, and less code. */
  private static final int FEWEST_WORDS = 16;

  /** Each rank is an argument in the class initializer, which holds 64 KB. */
  private static final int MOST_RANKS = 500;

  private record Ranked(GlobKind kind, int rank) {}

  private final List<Ranked> plain = new ArrayList<>();
  private final List<Ranked> negated = new ArrayList<>();
  private final boolean startsFromEverything;
  private final int ranks;

  public IndexPlanner(GlobList list) {
    int rank = 1;
    boolean afterNegated = false;
    for (GlobPattern pattern : list.patterns()) {
      rank += afterNegated && !pattern.negated() ? 1 : 0;
      afterNegated = pattern.negated();
      (pattern.negated() ? negated : plain).add(new Ranked(GlobKind.of(pattern), rank));
    }
    this.ranks = rank;
    this.startsFromEverything = list.startsFromEverything();
  }

  /** Whether hashes would take enough off the tables. */
  public boolean isUseful() {
    return ranks <= MOST_RANKS
        && kinds().mapToInt(kind -> kind.words().size()).sum() >= FEWEST_WORDS;
  }

  /** Whether a table would still read all of each path, so that one table for all is faster. */
  public boolean readsWholePath() {
    return kinds().anyMatch(kind -> kind.part() == Part.WHOLE_PATH);
  }

  public MatchStrategy plan() {
    return new MatchStrategy.ByIndex(index(plain), index(negated), startsFromEverything);
  }

  private Stream<GlobKind> kinds() {
    return Stream.concat(plain.stream(), negated.stream()).map(Ranked::kind);
  }

  private static GlobIndex index(List<Ranked> globs) {
    Map<Part, List<Ranked>> sorted = globs.stream().collect(groupingBy(glob -> glob.kind.part()));
    Map<Part, GlobIndex.Group> groups = new EnumMap<>(Part.class);
    sorted.forEach((part, members) -> groups.put(part, group(part, members)));
    return new GlobIndex(globs.isEmpty() ? SkippedNames.NONE : globs.get(0).kind.skipped(), groups);
  }

  private static GlobIndex.Group group(Part part, List<Ranked> globs) {
    List<String> written =
        globs.stream().map(glob -> glob.kind.pattern().syntax().pattern()).toList();
    return switch (part) {
      case EXTENSION, NAME -> new GlobIndex.Hashed(written, wordsByRank(globs));
      case NAME_PATTERN, START, WHOLE_PATH ->
          new GlobIndex.Tabled(written, PassPlanner.plan(program(globs)));
    };
  }

  private static List<List<String>> wordsByRank(List<Ranked> globs) {
    List<List<String>> words = new ArrayList<>();
    for (Ranked glob : globs) {
      while (words.size() < glob.rank) {
        words.add(new ArrayList<>());
      }
      words.get(glob.rank - 1).addAll(glob.kind.words());
    }
    return words;
  }

  private static Program program(List<Ranked> globs) {
    Map<Integer, List<Rule>> highestFirst = new TreeMap<>(Comparator.reverseOrder());
    for (Ranked glob : globs) {
      highestFirst
          .computeIfAbsent(glob.rank, unused -> new ArrayList<>())
          .add(new Rule(glob.kind.expr(), Rule.Effect.ACCEPT, glob.kind.pattern().source()));
    }
    List<Program.Case> cases = new ArrayList<>();
    highestFirst.forEach((rank, rules) -> cases.add(new Program.Case(rules, rank)));
    return new Program(cases, Program.NO_MATCH);
  }
}
