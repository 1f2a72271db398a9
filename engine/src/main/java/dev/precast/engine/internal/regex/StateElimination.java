package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an automaton back into an expression, by bridging its states one at a time.
 *
 * <p>If {@code a} leads from state 0 to 1, {@code b} from 1 to itself and {@code c} from 1 to 2,
 * then state 1 gives way to the bridge {@code ab*c} from 0 to 2. In the end one way is left.
 */
final class StateElimination {
  /** The ways from one state to another, with the size and depth that their regex would have. */
  private record Label(Expr expr, long size, int depth) {
    static final Label FREE = new Label(Expr.Text.EMPTY, 0, 0);

    Label then(Label next) {
      return new Label(Expr.concat(expr, next.expr), size + next.size, Math.max(depth, next.depth));
    }

    Label or(Label other) {
      int deepest = Math.max(depthAsAlternative(), other.depthAsAlternative());
      return new Label(Expr.choice(expr, other.expr), size + other.size, deepest);
    }

    Label repeated() {
      return new Label(Expr.zeroOrMore(expr), size, depth + 1);
    }

    private int depthAsAlternative() {
      return expr instanceof Expr.Choice ? depth : depth + 1;
    }
  }

  private final String pattern;
  private final List<Map<Integer, Label>> outgoing = new ArrayList<>();
  private final List<Map<Integer, Label>> incoming = new ArrayList<>();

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
    ways.add(entry, 0, Label.FREE);

    for (int from = count - 1; from >= 0; from--) {

      for (Dfa.Edge edge : dfa.edgesOf(from)) {
        ways.add(from, edge.target(), new Label(Expr.oneOf(edge.set()), 1, 0));
      }
      if (dfa.outcome(from) == Program.MATCH) {
        ways.add(from, exit, Label.FREE);
      }
    }
    ways.bridgeAll(count);
    Label whole = ways.outgoing.get(entry).get(exit);
    return whole == null ? Expr.Choice.NOTHING : whole.expr();
  }

  /** Takes the state that needs the fewest bridges first, and of equals the last. */
  private void bridgeAll(int count) {
    long[] bridges = new long[count];
    Arrays.setAll(bridges, this::bridgesFor);
    TreeSet<Integer> remaining =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(state -> bridges[state])
                .thenComparing(Comparator.reverseOrder()));
    IntStream.range(0, count).forEach(remaining::add);
    while (!remaining.isEmpty()) {
      int cheapest = remaining.pollFirst();
      List<Integer> neighbours = new ArrayList<>(incoming.get(cheapest).keySet());
      neighbours.addAll(outgoing.get(cheapest).keySet());
      bridge(cheapest);
      for (int neighbour : neighbours) {
        if (neighbour < count && remaining.remove(neighbour)) {
          bridges[neighbour] = bridgesFor(neighbour);
          remaining.add(neighbour);
        }
      }
    }
  }

  private long bridgesFor(int state) {
    return (long) incoming.get(state).size() * outgoing.get(state).size();
  }

  private void bridge(int state) {
    Label loop = remove(state, state);
    Label stay = loop == null ? Label.FREE : loop.repeated();
    Map<Integer, Label> arrivals = new TreeMap<>(incoming.get(state));
    Map<Integer, Label> departures = new TreeMap<>(outgoing.get(state));
    arrivals.keySet().forEach(from -> remove(from, state));
    departures.keySet().forEach(to -> remove(state, to));
    arrivals.forEach(
        (from, in) -> departures.forEach((to, out) -> add(from, to, in.then(stay).then(out))));
  }

  private @Nullable Label remove(int from, int to) {
    incoming.get(to).remove(from);
    Label way = outgoing.get(from).remove(to);
    totalSize -= way == null ? 0 : way.size();
    return way;
  }

  private void add(int from, int to, Label way) {
    Label merged = outgoing.get(from).merge(to, way, Label::or);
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
