package dev.precast.engine.internal.template.nfa;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.runtime.template.NfaTables;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A DFA for each token, joined by instructions that fork, and that open and close captures. It is
 * Thompson's construction, built from the end, with counted lists written out.
 *
 * <p><code>{a}{,-{b}}</code> is {@code 0: accept, 1: b -> [0], 2: "-" -> [1], 3: fork -> [0, 2], 4:
 * a -> [3]}, and the start, a token without text, leads to 4.
 */
public final class TaggedNfa {

  /**
   * One instruction.
   *
   * @param op as in {@link NfaTables}
   * @param node for a token, its literal or leaf
   * @param capture what it opens, closes or is
   * @param dfa null unless it is a token
   */
  record Instruction(
      int op, Node node, Node.@Nullable Capture capture, @Nullable Dfa dfa, List<Integer> next) {
    boolean hasPreference() {
      return dfa != null && op != NfaTables.TOKEN;
    }

    int states() {
      return dfa == null ? 1 : dfa.size();
    }

    boolean accepts(int state) {
      return dfa != null && dfa.outcome(state) == Program.MATCH;
    }
  }

  final Node root;
  final Languages languages = new Languages();
  final List<Instruction> program = new ArrayList<>();

  private final Map<Expr, Optional<Dfa>> dfas = new HashMap<>();
  private int room = Limits.TEMPLATE_STATES;

  private TaggedNfa(Node root) {
    this.root = root;
    add(new Instruction(NfaTables.ACCEPT, root, null, null, List.of()));
    addToken(new Node.Literal("", root.source()), null, build(root, 0));
  }

  /** Returns the automaton for a template, unless it is too large. */
  public static TaggedNfa of(Node root) {
    return new TaggedNfa(root);
  }

  /** Whether {@code longest} or {@code shortest} may be what settles a reading. */
  public boolean hasPreferences() {
    return program.stream().anyMatch(Instruction::hasPreference);
  }

  /** Adds a node that leads to {@code next}, and returns its first instruction. */
  private int build(Node node, int next) {
    if (node instanceof Node.Literal || node instanceof Node.Leaf) {
      return addToken(node, null, next);
    }
    if (node instanceof Node.Repetition list) {
      return list.max() == 0 ? next : buildList(list, next);
    }
    if (node instanceof Node.Capture capture) {
      return buildCapture(capture, next);
    }
    boolean isChoice = node instanceof Node.Alternation || node instanceof Node.Union;
    List<? extends Node> children = node.children();
    ArrayDeque<Integer> starts = new ArrayDeque<>();
    int pc = next;
    for (int i = children.size() - 1; i >= 0; i--) {
      pc = build(children.get(i), isChoice ? next : pc);
      starts.push(pc);
    }
    return isChoice ? addFork(node, List.copyOf(starts)) : pc;
  }

  private int buildList(Node.Repetition list, int next) {
    boolean isEndless = list.max() == Expr.Repeat.UNBOUNDED;
    List<Integer> again = new ArrayList<>();
    int pc = build(list.item(), isEndless ? addFork(list, again) : next);
    if (isEndless) {
      again.addAll(List.of(build(list.separator(), pc), next));
    }
    for (int count = (isEndless ? list.min() : list.max()) - 1; count > 0; count--) {
      pc = build(list.separator(), pc);
      pc = build(list.item(), count >= list.min() ? addFork(list, List.of(pc, next)) : pc);
    }
    return list.min() == 0 ? addFork(list, List.of(pc, next)) : pc;
  }

  private int buildCapture(Node.Capture capture, int next) {
    if (capture.token() != null) {
      return addToken(capture.body(), capture, next);
    }
    int close = add(new Instruction(NfaTables.CLOSE, capture, capture, null, List.of(next)));
    int body = build(capture.body(), close);
    return add(new Instruction(NfaTables.OPEN, capture, capture, null, List.of(body)));
  }

  private int add(Instruction instruction) {
    program.add(instruction);
    return program.size() - 1;
  }

  private int addFork(Node node, List<Integer> next) {
    return add(new Instruction(NfaTables.FORK, node, null, null, next));
  }

  private int addToken(Node node, Node.@Nullable Capture capture, int next) {
    Dfa dfa =
        dfas.computeIfAbsent(languages.exprOf(node), expr -> determinize(expr, node)).orElse(null);
    if (dfa == null || dfa.size() > room) {
      throw TemplateError.TEMPLATE_TOO_LARGE.at(
          node.source(), Limits.TEMPLATE_STATES, "automaton states");
    }
    room -= dfa.size();
    int op =
        switch (node instanceof Node.Leaf leaf ? leaf.preference() : Node.Preference.NONE) {
          case NONE -> NfaTables.TOKEN;
          case SHORTEST -> NfaTables.SHORTEST;
          case LONGEST -> NfaTables.LONGEST;
          case PADDING -> NfaTables.PADDING;
        };
    return add(new Instruction(op, node, capture, dfa, List.of(next)));
  }

  private Optional<Dfa> determinize(Expr expr, Node node) {
    Nfa nfa = Nfa.of(Program.of(List.of(new Rule(expr, Rule.Effect.ACCEPT, node.source()))));
    // A small DFA can take much work to find, so its NFA counts too.
    room -= nfa.size() / 16;
    return Determinizer.determinize(nfa, room);
  }
}
