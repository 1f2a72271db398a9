package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Lookahead;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds all deterministic states of an {@link Nfa}. A state is known by the few threads that have
 * just read a code point, so forks are followed once for each state and not once for each cell.
 */
public final class Determinizer {
  private static final int MOST_CELLS = 6_000_000;

  /** Bounds the time, and the memory for keys, where states have very many threads. */
  private static final long MOST_MOVES = 100_000_000;

  private static final long MOST_THREADS_KEPT = 4_000_000;

  private final Nfa nfa;
  private final Alphabet alphabet;
  private final int mostStates;
  private final Map<CharSet, int[]> columnsOfSets = new HashMap<>();
  private final int[][] columnsOfStates;
  private final List<NfaStateSet> found = new ArrayList<>();
  private final Map<NfaStateSet, Integer> numbers = new HashMap<>();

  /** For each column, the threads that it moves out of the current state. */
  private final long[][] moved;

  private final int[] movedCounts;
  private long moves;
  private long threadsKept;

  private Determinizer(Nfa nfa, int mostStates) {
    this.nfa = nfa;
    this.alphabet = new Alphabet(nfa);
    this.mostStates = Math.min(mostStates, MOST_CELLS / alphabet.size());
    this.columnsOfStates = new int[nfa.size()][];
    this.moved = new long[alphabet.size()][4];
    this.movedCounts = new int[alphabet.size()];
  }

  /** Returns the minimal automaton, unless finding it takes more than {@code mostStates}. */
  public static Optional<Dfa> determinize(Nfa nfa, int mostStates) {
    return new Determinizer(nfa, mostStates).run();
  }

  private Optional<Dfa> run() {
    NfaSimulation simulation = new NfaSimulation(nfa);
    List<int[]> rows = new ArrayList<>();
    IntStream.Builder outcomes = IntStream.builder();
    numberOf(new NfaStateSet(new long[] {NfaStateSet.pack(nfa.start(), Lookahead.FREE)}, 1));
    while (rows.size() < found.size()) {
      simulation.enter(found.get(rows.size()));
      outcomes.add(Verdict.of(nfa, simulation).outcome());
      rows.add(rowOf(simulation.save()));
      if (found.size() > mostStates || moves > MOST_MOVES || threadsKept > MOST_THREADS_KEPT) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Minimizer.minimize(
            alphabet.sets(), rows.toArray(int[][]::new), outcomes.build().toArray()));
  }

  private int[] rowOf(NfaStateSet threads) {
    Arrays.fill(movedCounts, 0);
    for (int i = 0; i < threads.count(); i++) {
      int state = NfaStateSet.stateOf(threads.get(i));
      for (int column : columnsOf(state)) {
        int mask =
            Lookahead.after(
                NfaStateSet.maskOf(threads.get(i)), alphabet.memberOf(column), nfa.separators());
        if (mask != 0) {
          move(column, NfaStateSet.pack(nfa.successor(state), mask));
        }
      }
    }
    int[] row = new int[alphabet.size()];
    for (int c = 0; c < row.length; c++) {
      boolean asBefore =
          c > 0 && Arrays.equals(moved[c], 0, movedCounts[c], moved[c - 1], 0, movedCounts[c - 1]);
      row[c] = asBefore ? row[c - 1] : numberOf(NfaStateSet.distinct(moved[c], movedCounts[c]));
    }
    return row;
  }

  private void move(int column, long thread) {
    if (movedCounts[column] == moved[column].length) {
      moved[column] = Arrays.copyOf(moved[column], 2 * movedCounts[column]);
    }
    moved[column][movedCounts[column]++] = thread;
    moves++;
  }

  private int[] columnsOf(int state) {
    if (columnsOfStates[state] == null) {
      columnsOfStates[state] = columnsOfSets.computeIfAbsent(nfa.set(state), alphabet::classesOf);
    }
    return columnsOfStates[state];
  }

  private int numberOf(NfaStateSet threads) {
    Integer known = numbers.get(threads);
    if (known != null) {
      return known;
    }
    numbers.put(threads, found.size());
    found.add(threads);
    threadsKept += threads.count();
    return found.size() - 1;
  }
}
