package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.tree.CharSet;
import dev.precast.engine.internal.tree.Examples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A complete and minimal deterministic automaton. It starts in state 0. */
public final class Dfa implements Stage {
  /** The bounds on building one: its cells, and the threads that were stepped to find them. */
  private static final int MOST_CELLS = 4_000_000;

  private static final long MOST_WORK = 300_000_000;
  private static final long MOST_THREADS_KEPT = 4_000_000;

  private final List<CharSet> classes;
  private final int[][] rows;
  private final int[] outcomes;

  Dfa(List<CharSet> classes, int[][] rows, int[] outcomes) {
    this.classes = classes;
    this.rows = rows;
    this.outcomes = outcomes;
  }

  /** Returns the automaton, unless building it takes more than {@code mostStates}. */
  static Optional<Dfa> of(Nfa nfa, int mostStates) {
    Alphabet alphabet = new Alphabet(nfa);
    Simulation simulation = new Simulation(nfa);
    List<Threads> found = new ArrayList<>(List.of(simulation.save()));
    Map<Threads, Integer> numbers = new HashMap<>(Map.of(found.get(0), 0));
    List<int[]> rows = new ArrayList<>();
    long threadsKept = 0;
    while (rows.size() < found.size()) {
      Threads from = found.get(rows.size());
      int[] row = new int[alphabet.size()];
      for (int c = 0; c < row.length; c++) {
        simulation.restore(from);
        simulation.read(alphabet.memberOf(c));
        Threads to = simulation.save();
        Integer known = numbers.putIfAbsent(to, found.size());
        row[c] = known != null ? known : found.size();
        if (known == null) {
          found.add(to);
          threadsKept += to.count();
        }
        if (found.size() > Math.min(mostStates, MOST_CELLS / row.length)
            || threadsKept > Math.min(MOST_THREADS_KEPT, MOST_WORK / row.length)) {
          return Optional.empty();
        }
      }
      rows.add(row);
    }
    int[] outcomes = new int[found.size()];
    for (int state = 0; state < outcomes.length; state++) {
      simulation.restore(found.get(state));
      outcomes[state] = Verdict.of(nfa, simulation).outcome();
    }
    return Optional.of(Minimizer.minimize(alphabet.sets(), rows.toArray(int[][]::new), outcomes));
  }

  /** Returns the code points of each column. */
  public List<CharSet> classes() {
    return classes;
  }

  public int size() {
    return rows.length;
  }

  public int next(int state, int column) {
    return rows[state][column];
  }

  public int outcome(int state) {
    return outcomes[state];
  }

  /** Whether no more text can lead out of {@code state}. */
  public boolean isSettled(int state) {
    for (int next : rows[state]) {
      if (next != state) {
        return false;
      }
    }
    return true;
  }

  /** Returns a shortest text with the given outcome, if there is one. */
  Optional<String> exampleOf(int outcome) {
    int[] parents = new int[size()];
    int[] columns = new int[size()];
    // States are numbered breadth first, so each is first reached by a shortest path.
    for (int state = 0, unseen = 1; state < size(); state++) {
      if (outcomes[state] == outcome) {
        StringBuilder reversed = new StringBuilder();
        for (int at = state; at != 0; at = parents[at]) {
          reversed.appendCodePoint(Examples.memberOf(classes.get(columns[at])));
        }
        return Optional.of(reversed.reverse().toString());
      }
      for (int c = 0; c < classes.size(); c++) {
        if (rows[state][c] == unseen) {
          parents[unseen] = state;
          columns[unseen++] = c;
        }
      }
    }
    return Optional.empty();
  }
}
