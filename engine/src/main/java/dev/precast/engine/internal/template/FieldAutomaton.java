package dev.precast.engine.internal.template;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A template as a chain of DFAs, one for each node that is no optional part. A way through it
 * enters a leaf by reading its first character, and may leave wherever the leaf's DFA accepts.
 *
 * <p><code>{a}{,-{b}}</code> has the leaves {@code a}, {@code -} and {@code b}. After leaf 0 comes
 * leaf 1 or the end, which is numbered 3.
 *
 * @param first the leaves that a text can begin with, or the end
 */
public record FieldAutomaton(List<Leaf> leaves, List<Integer> first) {

  /** A node, and the leaves or the end that can follow it. */
  public record Leaf(TemplateNode node, Dfa dfa, List<Integer> next) {
    /** Returns the index of its field, or -1. */
    public int field() {
      return node instanceof TemplateNode.Field field ? field.index() : -1;
    }

    public boolean accepts(int state) {
      return dfa.outcome(state) == Program.MATCH;
    }
  }

  /** Returns the number that stands for the end of the text. */
  public int end() {
    return leaves.size();
  }

  /**
   * Numbers all states: those of a leaf start at its entry here, and the last entry is their count.
   */
  public int[] firstStates() {
    int[] firsts = new int[leaves.size() + 1];
    for (int i = 0; i < leaves.size(); i++) {
      firsts[i + 1] = firsts[i] + leaves.get(i).dfa.size();
    }
    return firsts;
  }

  @Override
  public String toString() {
    return "start -> "
        + first
        + IntStream.range(0, leaves.size())
            .mapToObj(i -> ", " + i + " -> " + leaves.get(i).next)
            .collect(joining());
  }

  static FieldAutomaton of(TemplateSyntax syntax) {
    Builder builder = new Builder(syntax);
    builder.add(syntax.nodes());
    return builder.build();
  }

  private static final class Builder {
    private final TemplateSyntax syntax;
    private final List<TemplateNode> nodes = new ArrayList<>();
    private final List<Dfa> dfas = new ArrayList<>();

    /** From each leaf that can be left out, the leaves that come next in its place. */
    private final Map<Integer, List<Integer>> skips = new HashMap<>();

    private int room = Limits.TEMPLATE_STATES;

    Builder(TemplateSyntax syntax) {
      this.syntax = syntax;
    }

    void add(List<TemplateNode> run) {
      for (TemplateNode node : run) {
        int start = nodes.size();
        if (node instanceof TemplateNode.OptionalPart part) {
          add(part.nodes());
        } else {
          addLeaf(node);
        }
        if (node instanceof TemplateNode.OptionalPart
            || dfas.get(start).outcome(0) == Program.MATCH) {
          skips.computeIfAbsent(start, unused -> new ArrayList<>()).add(nodes.size());
        }
      }
    }

    private void addLeaf(TemplateNode node) {
      Rule rule = new Rule(node.expr(), Rule.Effect.ACCEPT, syntax.sourceOf(node));
      Nfa nfa = Nfa.of(Program.of(List.of(rule)));
      Dfa dfa = Determinizer.determinize(nfa, room).orElseThrow(() -> tooLarge(node));
      // A small DFA can take much work to find, so its NFA counts too.
      spend(Math.max(dfa.size(), nfa.size() / 16), node);
      nodes.add(node);
      dfas.add(dfa);
    }

    FieldAutomaton build() {
      List<Leaf> leaves = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        List<Integer> next = from(i + 1);
        spend(next.size(), nodes.get(i));
        leaves.add(new Leaf(nodes.get(i), dfas.get(i), next));
      }
      return new FieldAutomaton(leaves, from(0));
    }

    private List<Integer> from(int leaf) {
      BitSet reached = new BitSet();
      reached.set(leaf);
      for (int i = leaf; i >= 0; i = reached.nextSetBit(i + 1)) {
        skips.getOrDefault(i, List.of()).forEach(reached::set);
      }
      return reached.stream().boxed().toList();
    }

    private void spend(int amount, TemplateNode node) {
      room -= amount;
      if (room < 0) {
        throw tooLarge(node);
      }
    }

    private PatternException tooLarge(TemplateNode node) {
      return TemplateError.TEMPLATE_TOO_LARGE.at(
          syntax.sourceOf(node), Limits.TEMPLATE_STATES, "automaton states");
    }
  }
}
