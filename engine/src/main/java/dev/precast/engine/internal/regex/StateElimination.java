package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns an automaton back into an expression, by bridging its states one at a time. */
final class StateElimination {
  /** The ways from one state to another, with the size and depth that their regex would have. */
  private record Way(Expr expr, long size, int depth) {
    static final Way FREE = new Way(Expr.Text.EMPTY, 0, 0);

    Way then(Way next) {
      return new Way(Expr.concat(expr, next.expr), size + next.size, Math.max(depth, next.depth));
    }

    Way or(Way other) {
      int deepest = Math.max(depthAsAlternative(), other.depthAsAlternative());
      return new Way(Expr.choice(expr, other.expr), size + other.size, deepest);
    }

    Way repeated() {
      return new Way(Expr.zeroOrMore(expr), size, depth + 1);
    }

    private int depthAsAlternative() {
      return expr instanceof Expr.Choice ? depth : depth + 1;
    }
  }

  private final String pattern;
  private final List<Map<Integer, Way>> outgoing = new ArrayList<>();
  private final List<Map<Integer, Way>> incoming = new ArrayList<>();

  /** The sizes of all ways. Each ends up in the result, so this never exceeds its length. */
  private long totalSize;

  private StateElimination(int states, String pattern) {
    this.pattern = pattern;
    for (int i = 0; i < states; i++) {
      outgoing.add(new TreeMap<>());
      incoming.add(new TreeMap<>());
    }
  }

  static Expr toExpr(Dfa dfa, String pattern) {
    int count = dfa.size();
    int entry = count;
    int exit = count + 1;
    StateElimination ways = new StateElimination(count + 2, pattern);
    ways.add(entry, 0, Way.FREE);
    Set<Integer> remaining = new LinkedHashSet<>();
    for (int from = count - 1; from >= 0; from--) {

      for (Dfa.Edge edge : dfa.edgesOf(from)) {
        ways.add(from, edge.target(), new Way(Expr.oneOf(edge.set()), 1, 0));
      }
      if (dfa.outcome(from) == Program.MATCH) {
        ways.add(from, exit, Way.FREE);
      }
      remaining.add(from);
    }
    while (!remaining.isEmpty()) {
      int cheapest = Collections.min(remaining, Comparator.comparingLong(ways::bridgesFor));
      remaining.remove(cheapest);
      ways.bridge(cheapest);
    }
    Way whole = ways.outgoing.get(entry).get(exit);
    return whole == null ? Expr.Choice.NOTHING : whole.expr();
  }

  private long bridgesFor(int state) {
    return (long) incoming.get(state).size() * outgoing.get(state).size();
  }

  private void bridge(int state) {
    Way loop = remove(state, state);
    Way stay = loop == null ? Way.FREE : loop.repeated();
    Map<Integer, Way> arrivals = new TreeMap<>(incoming.get(state));
    Map<Integer, Way> departures = new TreeMap<>(outgoing.get(state));
    arrivals.keySet().forEach(from -> remove(from, state));
    departures.keySet().forEach(to -> remove(state, to));
    arrivals.forEach(
        (from, in) -> departures.forEach((to, out) -> add(from, to, in.then(stay).then(out))));
  }

  private @Nullable Way remove(int from, int to) {
    incoming.get(to).remove(from);
    Way way = outgoing.get(from).remove(to);
    totalSize -= way == null ? 0 : way.size();
    return way;
  }

  private void add(int from, int to, Way way) {
    Way merged = outgoing.get(from).merge(to, way, Way::or);
    incoming.get(to).put(from, merged);
    totalSize += way.size();
    if (totalSize > Limits.REGEX_LENGTH) {
      throw PatternError.REGEX_TOO_LONG.at(
          pattern, 0, Wording.atLeast(totalSize), Limits.REGEX_LENGTH);
    }
    if (merged.depth() > Limits.NESTING) {
      throw PatternError.REGEX_TOO_DEEP.at(pattern, 0, Limits.NESTING);
    }
  }
}
