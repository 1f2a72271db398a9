package dev.precast.engine.internal.template.nfa;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.runtime.NfaTables;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A DFA for each token, joined by instructions that fork, and that open and close captures. It is
 * Thompson's construction, built from the end, with counted lists written out.
 *
 * <p><code>{a}{,-{b}}</code> is {@code 0: accept, 1: b -> [0], 2: "-" -> [1], 3: fork -> [0, 2], 4:
 * a -> [3]}, and the start, a token without text, leads to 4.
 */
public final class TaggedNfa {
  /** A token that only has to name a fault can do with a coarser DFA than this. */
  private static final int MOST_STATES_TO_DIAGNOSE = 70_000;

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

    @Override
    public String toString() {
      String name =
          capture != null ? capture.name() : node instanceof Node.Literal ? node + "" : "token";
      return switch (op) {
        case NfaTables.ACCEPT -> "accept";
        case NfaTables.FORK -> "fork -> " + next;
        case NfaTables.OPEN -> "open " + name + " -> " + next;
        case NfaTables.CLOSE -> "close -> " + next;
        default -> name + " -> " + next;
      };
    }
  }

  final Node root;
  final Languages languages = new Languages();
  final List<Instruction> program = new ArrayList<>();

  /** The tokens whose DFA accepts too much. */
  final Set<String> coarseRules = new LinkedHashSet<>();

  private final boolean mustBeExact;
  private final Map<Expr, Optional<Dfa>> dfas = new HashMap<>();
  private int room;

  private TaggedNfa(Node root, boolean mustBeExact) {
    this.root = root;
    this.mustBeExact = mustBeExact;
    this.room = mustBeExact ? Limits.TEMPLATE_STATES : 5 * Limits.TEMPLATE_STATES;
    add(new Instruction(NfaTables.ACCEPT, root, null, null, List.of()));
    addToken(new Node.Literal("", root.source()), null, build(root, 0));
  }

  /** Returns the automaton for a template, unless it is too large. */
  public static TaggedNfa of(Node root) {
    return new TaggedNfa(root, /* mustBeExact= */ true);
  }

  /** Returns one that is only to name faults. A token that is too large accepts any of its runs. */
  public static TaggedNfa toDiagnose(Node root) {
    return new TaggedNfa(root, /* mustBeExact= */ false);
  }

  /** Whether {@code longest} or {@code shortest} may be what settles a reading. */
  public boolean hasPreferences() {
    return program.stream().anyMatch(Instruction::hasPreference);
  }

  @Override
  public String toString() {
    return IntStream.range(0, program.size() - 1)
        .mapToObj(pc -> pc + ": " + program.get(pc))
        .collect(joining(", "));
  }

  /** Adds a node that leads to {@code next}, and returns its first instruction. */
  private int build(Node node, int next) {
    return node.accept(new Builder(next));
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
      if (mustBeExact) {
        throw TemplateError.TEMPLATE_TOO_LARGE.at(
            node.source(), Limits.TEMPLATE_STATES, "automaton states");
      }
      dfa = coarse(node, capture);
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
    try {
      Nfa nfa = nfaOf(expr, node);
      // A small DFA can take much work to find, so its NFA counts too.
      room -= nfa.size() / 16;
      return Determinizer.determinize(
          nfa, mustBeExact ? room : Math.min(room, MOST_STATES_TO_DIAGNOSE));
    } catch (PatternException refusal) {
      if (mustBeExact) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private Dfa coarse(Node node, Node.@Nullable Capture capture) {
    coarseRules.add(
        capture == null
            ? "a part must be " + ruleOf(node)
            : capture.name() + " must be " + ruleOf(node));
    Properties properties = languages.propertiesOf(node);
    Expr run =
        Expr.repeat(
            Expr.oneOf(properties.alphabet()),
            properties.canBeEmpty() ? 0 : 1,
            Expr.Repeat.UNBOUNDED);
    return Determinizer.determinize(nfaOf(run, node), MOST_STATES_TO_DIAGNOSE).orElseThrow();
  }

  /** Returns what a literal or a leaf must be. */
  static String ruleOf(Node node) {
    return node instanceof Node.Leaf leaf ? leaf.token().describe() : node.toString();
  }

  private static Nfa nfaOf(Expr expr, Node node) {
    return Nfa.of(Program.of(List.of(new Rule(expr, Rule.Effect.ACCEPT, node.source()))));
  }

  private final class Builder implements Node.Visitor<Integer> {
    private final int next;

    Builder(int next) {
      this.next = next;
    }

    @Override
    public Integer literal(Node.Literal literal) {
      return addToken(literal, null, next);
    }

    @Override
    public Integer leaf(Node.Leaf leaf) {
      return addToken(leaf, null, next);
    }

    @Override
    public Integer sequence(Node.Sequence sequence) {
      int pc = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        pc = build(sequence.parts().get(i), pc);
      }
      return pc;
    }

    @Override
    public Integer alternation(Node.Alternation alternation) {
      return fork(alternation, alternation.choices());
    }

    @Override
    public Integer repetition(Node.Repetition list) {
      if (list.max() == 0) {
        return next;
      }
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

    @Override
    public Integer capture(Node.Capture capture) {
      if (capture.token() != null) {
        return addToken(capture.body(), capture, next);
      }
      int close = add(new Instruction(NfaTables.CLOSE, capture, capture, null, List.of(next)));
      int body = build(capture.body(), close);
      return add(new Instruction(NfaTables.OPEN, capture, capture, null, List.of(body)));
    }

    @Override
    public Integer struct(Node.Struct struct) {
      return sequence(struct.body());
    }

    @Override
    public Integer union(Node.Union union) {
      return fork(union, union.members());
    }

    private int fork(Node node, List<? extends Node> choices) {
      Integer[] starts = new Integer[choices.size()];
      for (int i = starts.length - 1; i >= 0; i--) {
        starts[i] = build(choices.get(i), next);
      }
      return addFork(node, List.of(starts));
    }
  }
}
