package dev.precast.processor.plan.automaton;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.runtime.automaton.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The NFA of a single rule in the plainest form to simulate: no guards, and one range a node.
 *
 * <p>A state that reads {@code [a-cx]} becomes a node for {@code x}, whose {@code also} is a node
 * for {@code a} to {@code c}. A guard is compiled away by copying the few states that it looks
 * ahead to.
 *
 * @param matched the outcome if the goal is reached at the end of the text
 * @param missed the outcome otherwise
 */
public record FlatNfa(List<Node> nodes, int start, int matched, int missed) implements Pass {
  /** The node that leads nowhere. */
  private static final int NOWHERE = 0;

  /** The same as in {@code NfaRunner}. */
  private static final int GOAL = 1;

  /**
   * Being here means being at {@code also} too. A code point from {@code low} to {@code high} leads
   * to {@code next}; if that range is empty, {@code next} is reached without one.
   */
  public record Node(int low, int high, int next, int also) {
    static Node fork(int one, int other) {
      return new Node(1, 0, one, other);
    }
  }

  static FlatNfa of(Nfa nfa) {
    Builder builder = new Builder(nfa);
    int start = builder.nodeOf(nfa.start(), Lookahead.FREE);
    builder.finish();
    BitSet onlyRule = BitSet.valueOf(new long[] {1});
    return new FlatNfa(
        builder.nodes, start, nfa.program().outcome(onlyRule), nfa.program().outcome(new BitSet()));
  }

  /** Returns the four numbers of each node. */
  @Override
  public String packed() {
    return Tables.pack(
        nodes.stream()
            .flatMap(node -> Stream.of(node.low, node.high, node.next, node.also))
            .toList());
  }

  @Override
  public String toString() {
    return "simulation(" + nodes.size() + " nodes)";
  }

  /** A state, with what its guards still demand of the text ahead. */
  private record Place(int state, int mask) {}

  /** Makes a node of each state for each mask that it is reached with. */
  private static final class Builder {
    private static final Node END = Node.fork(NOWHERE, NOWHERE);

    private final Nfa nfa;
    private final List<Node> nodes = new ArrayList<>(List.of(END, END));
    private final Map<Place, Integer> numbers = new HashMap<>();
    private final Deque<Place> unfinished = new ArrayDeque<>();

    Builder(Nfa nfa) {
      this.nfa = nfa;
    }

    int nodeOf(int state, int mask) {
      if (state == Nfa.DEAD || mask == 0) {
        return NOWHERE;
      }
      if (nfa.kind(state) == Nfa.Kind.ACCEPT) {
        return Lookahead.allowsEnd(mask) ? GOAL : NOWHERE;
      }
      return numbers.computeIfAbsent(
          new Place(state, mask),
          place -> {
            unfinished.add(place);
            return add(END);
          });
    }

    void finish() {
      while (!unfinished.isEmpty()) {
        Place place = unfinished.remove();
        Node node = build(place.state, place.mask);
        nodes.set(requireNonNull(numbers.get(place)), node);
      }
    }

    private Node build(int state, int mask) {
      int next = nfa.successor(state);
      if (nfa.kind(state) == Nfa.Kind.FORK) {
        return Node.fork(nodeOf(next, mask), nodeOf(nfa.argument(state), mask));
      }
      if (nfa.kind(state) == Nfa.Kind.GUARD) {
        return Node.fork(nodeOf(next, mask & nfa.argument(state)), NOWHERE);
      }
      Node chain = END;
      for (CharSet kind : kindsOfCharacter(mask)) {
        CharSet set = nfa.set(state).intersection(kind);
        for (int i = 0; i < set.rangeCount(); i++) {
          int target = nodeOf(next, Lookahead.after(mask, set.low(i), nfa.separators()));
          chain =
              new Node(set.low(i), set.high(i), target, chain.equals(END) ? NOWHERE : add(chain));
        }
      }
      return chain;
    }

    private List<CharSet> kindsOfCharacter(int mask) {
      CharSet dot = CharSet.of('.');
      return mask == Lookahead.FREE
          ? List.of(CharSet.ALL)
          : List.of(dot, nfa.separators(), dot.union(nfa.separators()).complement());
    }

    private int add(Node node) {
      nodes.add(node);
      return nodes.size() - 1;
    }
  }
}
