package dev.precast.engine.internal.template;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether some text has two readings, by running a {@link FieldAutomaton} against itself.
 * Two ways through it differ if they give some character to different fields, or only one of them
 * to a field. The search is breadth first, so the text that it finds is a shortest.
 *
 * <p>In <code>{a:1..99}{b:1..99}</code> both ways read {@code 1} into {@code a}. The second {@code
 * 1} goes to {@code a} in one and to {@code b} in the other, and after a third both can end.
 */
final class AmbiguitySearch {
  /** A move is kept, so making one costs as much of the budget as trying many. */
  private static final long COST_OF_NEW_MOVE = 50;

  /** Reading a member of the set leads to {@code target}. */
  private record Move(CharSet set, int target) {}

  private final FieldAutomaton automaton;
  private final TemplateSyntax syntax;
  private final int[] firstStates;

  /** The leaf of each state. One more state, in no leaf, is the start. */
  private final int[] leafOf;

  private final int start;
  private final Move[] @Nullable [] moves;
  private final Map<CharSet, CharSet> distinctSets = new HashMap<>();
  private final PairQueue pairs = new PairQueue();
  private long movesTried;

  private AmbiguitySearch(FieldAutomaton automaton, TemplateSyntax syntax) {
    this.automaton = automaton;
    this.syntax = syntax;
    this.firstStates = automaton.firstStates();
    this.start = firstStates[automaton.end()];
    this.leafOf = new int[start];
    for (int leaf = 0; leaf < automaton.end(); leaf++) {
      Arrays.fill(leafOf, firstStates[leaf], firstStates[leaf + 1], leaf);
    }
    this.moves = new Move[start + 1][];
  }

  static Optional<Ambiguity> run(FieldAutomaton automaton, TemplateSyntax syntax) {
    return new AmbiguitySearch(automaton, syntax).search();
  }

  private Optional<Ambiguity> search() {
    pairs.add(new PairQueue.Pair(start, start, /* differ= */ false), -1);
    for (int i = 0; i < pairs.size(); i++) {
      PairQueue.Pair pair = pairs.get(i);
      if (pair.differ() && canEnd(pair.one()) && canEnd(pair.other())) {
        return Optional.of(ambiguityAt(i));
      }
      follow(pair, i);
    }
    return Optional.empty();
  }

  private void follow(PairQueue.Pair pair, int index) {
    Move[] ones = movesOf(pair.one());
    Move[] others = movesOf(pair.other());
    movesTried += (long) ones.length * others.length;
    checkBudget(pair.one());
    for (Move one : ones) {
      for (Move other : others) {
        movesTried += (one.set.rangeCount() + other.set.rangeCount()) / 16;
        // While both ways are in one state, each pair has a mirror image, which tells nothing new.
        if ((pair.one() != pair.other() || one.target <= other.target)
            && one.set.intersects(other.set)) {
          boolean differ = pair.differ() || fieldOf(one.target) != fieldOf(other.target);
          pairs.add(new PairQueue.Pair(one.target, other.target, differ), index);
          checkBudget(one.target);
        }
      }
    }
  }

  private Move[] movesOf(int state) {
    Move[] known = moves[state];
    if (known == null) {
      List<Move> found = new ArrayList<>();
      if (state != start) {
        addMoves(leafOf[state], state - firstStates[leafOf[state]], found);
      }
      for (int next : leavesAfter(state)) {
        if (next != automaton.end()) {
          addMoves(next, 0, found);
        }
      }
      known = found.toArray(Move[]::new);
      moves[state] = known;
      movesTried += COST_OF_NEW_MOVE * known.length;
    }
    return known;
  }

  private void addMoves(int leaf, int state, List<Move> found) {
    for (Dfa.Edge edge : automaton.leaves().get(leaf).dfa().edgesOf(state)) {
      CharSet set = distinctSets.computeIfAbsent(edge.set(), first -> first);
      found.add(new Move(set, firstStates[leaf] + edge.target()));
    }
  }

  private List<Integer> leavesAfter(int state) {
    if (state == start) {
      return automaton.first();
    }
    FieldAutomaton.Leaf leaf = automaton.leaves().get(leafOf[state]);
    return leaf.accepts(state - firstStates[leafOf[state]]) ? leaf.next() : List.of();
  }

  private boolean canEnd(int state) {
    List<Integer> next = leavesAfter(state);
    return !next.isEmpty() && next.get(next.size() - 1) == automaton.end();
  }

  private int fieldOf(int state) {
    return automaton.leaves().get(leafOf[state]).field();
  }

  private Ambiguity ambiguityAt(int last) {
    List<Ambiguity.Step> steps = new ArrayList<>();
    for (int i = last; i > 0; i = pairs.parentOf(i)) {
      PairQueue.Pair from = pairs.get(pairs.parentOf(i));
      PairQueue.Pair to = pairs.get(i);
      CharSet common =
          between(from.one(), to.one()).intersection(between(from.other(), to.other()));
      steps.add(new Ambiguity.Step(common.plainestMember(), leafOf[to.one()], leafOf[to.other()]));
    }
    Collections.reverse(steps);
    return new Ambiguity(steps);
  }

  private CharSet between(int from, int to) {
    return Stream.of(movesOf(from)).filter(move -> move.target == to).findAny().orElseThrow().set;
  }

  private void checkBudget(int state) {
    if (pairs.size() > Limits.TEMPLATE_PAIRS || movesTried > Limits.TEMPLATE_MOVES) {
      Source source =
          syntax.sourceOf(automaton.leaves().get(state == start ? 0 : leafOf[state]).node());
      throw movesTried > Limits.TEMPLATE_MOVES
          ? TemplateError.TEMPLATE_TOO_LARGE.at(source, Limits.TEMPLATE_MOVES, "steps")
          : TemplateError.TEMPLATE_TOO_LARGE.at(
              source, Limits.TEMPLATE_PAIRS, "pairs of automaton states");
    }
  }
}
