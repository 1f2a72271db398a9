package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Lookahead;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The subset construction. A DFA state is known by its kernel: the few NFA states that have just
 * been entered by reading. So the epsilon closure is taken once for each state, not for each cell.
 *
 * <p>For the {@link Nfa} of {@code ab*}, the first kernel is {4}. An {@code a} leads to {2}, whose
 * closure {1, 3} accepts, and from there {@code b} leads to {2} again. All else leads to the empty
 * set, which makes three states.
 */
public final class Determinizer {
  /** What the work costs in NFA states, so that one budget bounds both time and memory. */
  private static final int COST_OF_STATE = 4;

  private static final int CELLS_PER_COST = 5;
  private static final int MOVES_PER_COST = 100;
  private static final int MEMBERS_PER_COST = 8;

  private final Nfa nfa;
  private final Alphabet alphabet;
  private final int mostStates;
  private final Map<CharSet, int[]> columnsOfSets = new HashMap<>();
  private final int[][] columnsOfStates;
  private final List<long[]> found = new ArrayList<>();
  private final Map<LongBuffer, Integer> numbers = new HashMap<>();

  /** For each column, the kernel that it leads to from the current state. */
  private final long[][] moved;

  private final int[] movedCounts;
  private long moves;
  private long membersKept;

  private Determinizer(Nfa nfa, int mostStates) {
    this.nfa = nfa;
    this.alphabet = new Alphabet(nfa);
    this.mostStates = Math.min(mostStates, Limits.DFA_CELLS / alphabet.size());
    this.columnsOfStates = new int[nfa.size()][];
    this.moved = new long[alphabet.size()][4];
    this.movedCounts = new int[alphabet.size()];
  }

  /** Returns the minimal automaton, unless finding it takes more than {@code mostStates}. */
  public static Optional<Dfa> determinize(Nfa nfa, int mostStates) {
    return determinize(nfa, mostStates, cost -> {});
  }

  /** The same, and calls {@code pay} with the cost of each state as it is found. */
  static Optional<Dfa> determinize(Nfa nfa, int mostStates, LongConsumer pay) {
    return new Determinizer(nfa, mostStates).run(pay);
  }

  private Optional<Dfa> run(LongConsumer pay) {
    NfaSimulation simulation = new NfaSimulation(nfa);
    List<int[]> rows = new ArrayList<>();
    IntStream.Builder outcomes = IntStream.builder();
    numberOf(new long[] {NfaSimulation.pack(nfa.start(), Lookahead.FREE)});
    long paid = 0;
    while (rows.size() < found.size()) {
      simulation.enter(found.get(rows.size()));
      outcomes.add(Verdict.of(nfa, simulation).outcome());
      rows.add(rowOf(simulation.save()));
      if (found.size() > mostStates
          || moves > Limits.DFA_MOVES
          || membersKept > Limits.DFA_SET_MEMBERS) {
        return Optional.empty();
      }
      long cost = cost(rows.size());
      pay.accept(cost - paid);
      paid = cost;
    }
    return Optional.of(
        Minimizer.minimize(
            alphabet.sets(), rows.toArray(int[][]::new), outcomes.build().toArray()));
  }

  private long cost(long states) {
    return states * COST_OF_STATE
        + states * alphabet.size() / CELLS_PER_COST
        + moves / MOVES_PER_COST
        + membersKept / MEMBERS_PER_COST;
  }

  private int[] rowOf(NfaStateSet set) {
    Arrays.fill(movedCounts, 0);
    for (int i = 0; i < set.count(); i++) {
      int state = set.state(i);
      for (int column : columnsOf(state)) {
        int mask = Lookahead.after(set.mask(i), alphabet.memberOf(column), nfa.separators());
        if (mask != 0) {
          move(column, NfaSimulation.pack(nfa.successor(state), mask));
        }
      }
    }
    int[] row = new int[alphabet.size()];
    for (int c = 0; c < row.length; c++) {
      boolean asBefore =
          c > 0 && Arrays.equals(moved[c], 0, movedCounts[c], moved[c - 1], 0, movedCounts[c - 1]);
      row[c] = asBefore ? row[c - 1] : numberOf(Arrays.copyOf(moved[c], movedCounts[c]));
    }
    return row;
  }

  private void move(int column, long member) {
    if (movedCounts[column] == moved[column].length) {
      moved[column] = Arrays.copyOf(moved[column], 2 * movedCounts[column]);
    }
    moved[column][movedCounts[column]++] = member;
    moves++;
  }

  private int[] columnsOf(int state) {
    if (columnsOfStates[state] == null) {
      columnsOfStates[state] = columnsOfSets.computeIfAbsent(nfa.set(state), alphabet::classesOf);
    }
    return columnsOfStates[state];
  }

  /** Takes the members of a kernel in any order, and perhaps repeated. */
  private int numberOf(long[] members) {
    Arrays.sort(members);
    int kept = 0;
    for (long member : members) {
      if (kept == 0 || members[kept - 1] != member) {
        members[kept++] = member;
      }
    }
    long[] kernel = kept == members.length ? members : Arrays.copyOf(members, kept);
    Integer known = numbers.putIfAbsent(LongBuffer.wrap(kernel), found.size());
    if (known != null) {
      return known;
    }
    found.add(kernel);
    membersKept += kept;
    return found.size() - 1;
  }
}
