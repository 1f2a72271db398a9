package dev.precast.processor.plan.template;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.FieldAutomaton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Packs a {@link FieldAutomaton} into a string, at two chars a number.
 *
 * <p>First comes a row for each leaf: its field or -1, its first state, and the leaves that can
 * follow. Then comes a row for each state: its leaf, 1 if it accepts, and for each range of code
 * points in order its first, its last and the state that it leads to. Each table starts with its
 * number of rows, and each row with its length. One more leaf, of one state, stands both before the
 * text and for its end.
 */
public final class ChainPacker {
  private final StringBuilder packed = new StringBuilder();

  private ChainPacker() {}

  public static String pack(FieldAutomaton automaton) {
    ChainPacker out = new ChainPacker();
    int[] firstStates = automaton.firstStates();
    int end = automaton.end();
    out.number(end + 1);
    for (int i = 0; i < end; i++) {
      FieldAutomaton.Leaf leaf = automaton.leaves().get(i);
      out.row(leaf.field(), firstStates[i], leaf.next());
    }
    out.row(-1, firstStates[end], automaton.first());
    out.number(firstStates[end] + 1);
    for (int i = 0; i < end; i++) {
      FieldAutomaton.Leaf leaf = automaton.leaves().get(i);
      for (int state = 0; state < leaf.dfa().size(); state++) {
        out.row(i, leaf.accepts(state) ? 1 : 0, moves(leaf.dfa().edgesOf(state), firstStates[i]));
      }
    }
    out.row(end, 1, List.of());
    return out.packed.toString();
  }

  private static List<Integer> moves(List<Dfa.Edge> edges, int firstState) {
    Map<Integer, List<Integer>> byLow = new TreeMap<>();
    for (Dfa.Edge edge : edges) {
      CharSet set = edge.set();
      for (int i = 0; i < set.rangeCount(); i++) {
        byLow.put(set.low(i), List.of(set.low(i), set.high(i), firstState + edge.target()));
      }
    }
    return byLow.values().stream().flatMap(List::stream).toList();
  }

  private void row(int first, int second, List<Integer> rest) {
    number(rest.size() + 2);
    number(first);
    number(second);
    rest.forEach(this::number);
  }

  private void number(int value) {
    packed.append((char) (value >>> 16)).append((char) value);
  }
}
