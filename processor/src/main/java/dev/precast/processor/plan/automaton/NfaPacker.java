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
 * Lists the NFA of a single rule in the plainest form to simulate: no guards, and one range a node.
 *
 * <p>A state that reads {@code [a-cx]} becomes a node for {@code x}, whose {@code also} is a node
 * for {@code a} to {@code c}. A guard is compiled away by copying the few states that it looks
 * ahead to, so there is a node for each mask that a state is reached with.
 */
final class NfaPacker {
  /** The node that leads nowhere. */
  private static final int NOWHERE = 0;

  /** The same as in {@code NfaRunner}. */
  private static final int GOAL = 1;

  private static final Node END = Node.fork(NOWHERE, NOWHERE);

  /**
   * Being here means being at {@code also} too. A code point from {@code low} to {@code high} leads
   * to {@code next}; if that range is empty, {@code next} is reached without one.
   */
  private record Node(int low, int high, int next, int also) {
    static Node fork(int one, int other) {
      return new Node(1, 0, one, other);
    }
  }

  /** A state, with what its guards still demand of the text ahead. */
  private record Place(int state, int mask) {}

  private final Nfa nfa;
  private final List<Node> nodes = new ArrayList<>(List.of(END, END));
  private final Map<Place, Integer> numbers = new HashMap<>();
  private final Deque<Place> unfinished = new ArrayDeque<>();

  private NfaPacker(Nfa nfa) {
    this.nfa = nfa;
  }

  static Pass.Simulation pack(Nfa nfa) {
    NfaPacker packer = new NfaPacker(nfa);
    int start = packer.nodeOf(nfa.start(), Lookahead.FREE);
    int matched = nfa.program().outcome(BitSet.valueOf(new long[] {1}));
    int missed = nfa.program().outcome(new BitSet());
    return new Pass.Simulation(start, matched, missed, Tables.pack(packer.finish()));
  }

  private int nodeOf(int state, int mask) {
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

  /** Builds all nodes that are reached, and returns the four numbers of each. */
  private List<Integer> finish() {
    while (!unfinished.isEmpty()) {
      Place place = unfinished.remove();
      Node node = build(place.state, place.mask);
      nodes.set(requireNonNull(numbers.get(place)), node);
    }
    return nodes.stream().flatMap(at -> Stream.of(at.low, at.high, at.next, at.also)).toList();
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
        chain = new Node(set.low(i), set.high(i), target, chain.equals(END) ? NOWHERE : add(chain));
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
