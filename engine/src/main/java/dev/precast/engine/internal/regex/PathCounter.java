package dev.precast.engine.internal.regex;

import static java.util.stream.Collectors.toSet;

import dev.precast.engine.internal.automaton.Alphabet;
import dev.precast.engine.internal.automaton.Complements;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a regex can match some text in two ways. It runs the subset construction on
 * Thompson's NFA, with the counts written out, and watches for a state that is reached twice.
 */
final class PathCounter {
  private static final int MOST_STATES = 500_000;
  private static final long MOST_WORK = 20_000_000;

  /** Reads a member of the set and goes to its one successor, or without a set forks. */
  private record State(@Nullable CharSet set, List<Integer> next) {}

  private final List<State> states = new ArrayList<>(List.of(new State(null, List.of())));
  private final Complements complements = new Complements();
  private long work;

  private PathCounter() {}

  /** Returns false too if the expression is too large to decide. */
  static boolean isUnambiguous(Expr expr) {
    PathCounter counter = new PathCounter();
    int start = counter.build(expr, 0);
    return counter.states.size() <= MOST_STATES && counter.hasSinglePaths(start);
  }

  private int build(Expr expr, int next) {
    if (states.size() > MOST_STATES) {
      return next;
    }
    if (expr instanceof Expr.Choice) {
      List<Integer> starts = new ArrayList<>();
      for (Expr alternative : expr.alternatives()) {
        starts.add(build(alternative, next));
      }
      return add(null, starts);
    }
    int start = next;
    if (expr instanceof Expr.Concat concat) {
      for (int i = concat.parts().size() - 1; i >= 0; i--) {
        start = build(concat.parts().get(i), start);
      }
      return start;
    }
    if (expr instanceof Expr.Text text) {
      int[] codePoints = text.value().codePoints().toArray();
      for (int i = codePoints.length - 1; i >= 0; i--) {
        start = add(CharSet.of(codePoints[i]), List.of(start));
      }
      return start;
    }
    if (expr instanceof Expr.Repeat loop) {
      return buildLoop(loop, next);
    }
    if (expr instanceof Expr.Numbers numbers) {
      return build(Digits.of(numbers), next);
    }
    if (expr instanceof Expr.Complement complement) {
      return buildDfa(complements.dfaOf(complement), next);
    }
    return add(
        expr instanceof Expr.Letters letters ? letters.set() : ((Expr.Chars) expr).set(),
        List.of(next));
  }

  private int buildLoop(Expr.Repeat loop, int next) {
    int start = next;
    if (loop.max() == Expr.Repeat.UNBOUNDED) {
      List<Integer> ways = new ArrayList<>(List.of(next));
      start = add(null, ways);
      ways.add(build(loop.body(), start));
    } else {
      for (int i = loop.min(); i < loop.max() && states.size() <= MOST_STATES; i++) {
        start = add(null, List.of(build(loop.body(), start), next));
      }
    }
    for (int i = 0; i < loop.min(); i++) {
      start = build(loop.body(), start);
    }
    return start;
  }

  private int buildDfa(Dfa dfa, int next) {
    int base = states.size();
    for (int state = 0; state < dfa.size(); state++) {
      add(null, new ArrayList<>(dfa.outcome(state) == Program.MATCH ? List.of(next) : List.of()));
    }
    for (int state = 0; state < dfa.size(); state++) {
      for (Dfa.Edge edge : dfa.edgesOf(state)) {
        int reader = add(edge.set(), List.of(base + edge.target()));
        states.get(base + state).next.add(reader);
      }
    }
    return base;
  }

  private int add(@Nullable CharSet set, List<Integer> next) {
    states.add(new State(set, next));
    return states.size() - 1;
  }

  private boolean hasSinglePaths(int start) {
    Set<CharSet> sets = states.stream().map(State::set).filter(Objects::nonNull).collect(toSet());
    Alphabet alphabet = new Alphabet(sets);
    Map<CharSet, int[]> columns = new HashMap<>();
    Set<List<Integer>> seen = new HashSet<>();
    ArrayDeque<List<Integer>> kernels = new ArrayDeque<>(List.of(List.of(start)));
    int[] reachedIn = new int[states.size()];
    for (int round = 1; !kernels.isEmpty(); round++) {
      Map<Integer, List<Integer>> moves = new HashMap<>();
      ArrayDeque<Integer> open = new ArrayDeque<>(kernels.remove());
      while (!open.isEmpty()) {
        int index = open.pop();
        if (reachedIn[index] == round || ++work > MOST_WORK) {
          return false;
        }
        reachedIn[index] = round;
        State state = states.get(index);
        if (state.set == null) {
          open.addAll(state.next);
        } else {
          for (int column : columns.computeIfAbsent(state.set, alphabet::classesOf)) {
            moves.computeIfAbsent(column, any -> new ArrayList<>()).addAll(state.next);
            work++;
          }
        }
      }
      moves.values().forEach(Collections::sort);
      moves.values().stream().filter(seen::add).forEach(kernels::add);
    }
    return true;
  }
}
