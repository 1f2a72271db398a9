package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Factoring;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.StateGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A nondeterministic automaton for the rules of a program, about as large as their patterns. It is
 * built from the end backwards, so each state is made knowing its successor.
 */
public final class Nfa {
  public enum Kind {
    /** Reads a code point of its set. */
    READ,
    /** Goes on with both its successor and its argument. */
    FORK,
    /** Narrows what may follow to the {@link Lookahead} mask in its argument. */
    GUARD,
    /** Ends a match of the rule whose number is its argument. */
    ACCEPT
  }

  /** The state that reads nothing, so that no match passes it. */
  public static final int DEAD = 0;

  private static final int FEWEST_TO_FACTOR = 4;

  /**
   * One short sequence can take this many, and a list or a switch can hold any number of them. The
   * source that is generated for this many still compiles in 256 MB.
   */
  private static final int MOST_STEPPED_STATES = 500_000;

  private final Program program;
  private final int start;
  private Kind[] kinds = new Kind[32];
  private CharSet[] sets = new CharSet[32];
  private int[] successors = new int[32];
  private int[] arguments = new int[32];
  private int size;
  private int steppedStates;
  private CharSet separators = CharSet.EMPTY;

  /** A shared subtree with the same successor is built once, so a shared tree stays small. */
  private static final class Built {
    final Expr expr;
    final int next;

    Built(Expr expr, int next) {
      this.expr = expr;
      this.next = next;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing shared trees by content can take forever.
    public boolean equals(@Nullable Object other) {
      return other instanceof Built built && built.expr == expr && built.next == next;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(expr) + next;
    }
  }

  /** The subtrees of one tree that have their states, and whether its choices are factored. */
  private record Scope(Map<Built, Integer> built, boolean factors) {}

  public Nfa(Program program) {
    this.program = program.merged();
    add(Kind.READ, CharSet.EMPTY, DEAD, 0);
    Scope scope = new Scope(new HashMap<>(), true);
    List<Rule> rules = this.program.rules();
    int entry = DEAD;
    for (int rule = 0; rule < rules.size(); rule++) {
      int accept = add(Kind.ACCEPT, CharSet.EMPTY, DEAD, rule);
      entry = fork(entry, build(rules.get(rule).expr(), accept, scope));
    }
    this.start = entry;
  }

  public Program program() {
    return program;
  }

  public int start() {
    return start;
  }

  public int size() {
    return size;
  }

  public Kind kind(int state) {
    return kinds[state];
  }

  public CharSet set(int state) {
    return sets[state];
  }

  public int successor(int state) {
    return successors[state];
  }

  public int argument(int state) {
    return arguments[state];
  }

  /** Returns the separators that the guards speak of, or the empty set if there is no guard. */
  public CharSet separators() {
    return separators;
  }

  private int build(Expr expr, int next, Scope scope) {
    if (expr instanceof Expr.Text text) {
      return buildText(text.value(), next);
    }
    if (expr instanceof Expr.Concat concat) {
      int state = next;
      for (int i = concat.parts().size() - 1; i >= 0; i--) {
        state = build(concat.parts().get(i), state, scope);
      }
      return state;
    }
    if (expr instanceof Expr.Chars chars) {
      return add(Kind.READ, chars.set(), next, 0);
    }
    Built key = new Built(expr, next);
    Integer state = scope.built.get(key);
    if (state == null) {
      state = buildShared(expr, next, scope);
      scope.built.put(key, state);
    }
    return state;
  }

  private int buildShared(Expr expr, int next, Scope scope) {
    if (expr instanceof Expr.Choice choice) {
      List<Expr> alternatives = choice.alternatives();
      Expr factored =
          scope.factors && alternatives.size() >= FEWEST_TO_FACTOR
              ? Factoring.of(alternatives, true)
              : choice;
      int state = DEAD;
      for (Expr alternative : factored.alternatives()) {
        state = fork(state, build(alternative, next, scope));
      }
      return state;
    }
    if (expr instanceof Expr.Repeat repeat) {
      return buildRepeat(repeat, next, scope);
    }
    if (expr instanceof Expr.Guard guard) {
      separators = guard.separators();
      return add(Kind.GUARD, CharSet.EMPTY, next, guard.test().mask());
    }
    if (expr instanceof Expr.Numbers numbers) {
      return buildNumbers(numbers, next);
    }
    return expr instanceof Expr.Letters letters
        ? add(Kind.READ, letters.set(), next, 0)
        : buildGraph(((Expr.Complement) expr).inverse(), next);
  }

  private int buildNumbers(Expr.Numbers numbers, int next) {
    int before = size;
    // Factoring would copy the endings that a step's digits share, several times for each digit.
    int state = build(Digits.of(numbers), next, new Scope(new HashMap<>(), false));
    if (numbers.values().step() > 1) {
      steppedStates += size - before;
      if (steppedStates > MOST_STEPPED_STATES) {
        throw PatternError.TOO_MANY_STEPS.at(numbers.values().toString(), 0, MOST_STEPPED_STATES);
      }
    }
    return state;
  }

  private int buildText(String text, int next) {
    int state = next;
    for (int end = text.length(); end > 0; ) {
      int c = text.codePointBefore(end);
      state = add(Kind.READ, CharSet.of(c), state, 0);
      end -= Character.charCount(c);
    }
    return state;
  }

  private int buildRepeat(Expr.Repeat repeat, int next, Scope scope) {
    int state = next;
    int required = repeat.min();
    if (repeat.max() == Expr.Repeat.UNBOUNDED) {
      int loop = add(Kind.FORK, CharSet.EMPTY, next, DEAD);
      int body = build(repeat.body(), loop, scope);
      arguments[loop] = body;
      // Entering at the body, not at a copy of it, keeps nested +(...) from doubling each level.
      state = required > 0 ? body : loop;
      required--;
    } else {
      for (int i = required; i < repeat.max(); i++) {
        state = fork(next, build(repeat.body(), state, scope));
      }
    }
    for (int i = 0; i < required; i++) {
      state = build(repeat.body(), state, scope);
    }
    return state;
  }

  private int buildGraph(StateGraph graph, int next) {
    int first = size;
    for (StateGraph.State state : graph.states()) {
      add(Kind.FORK, CharSet.EMPTY, state.accepting() ? next : DEAD, DEAD);
    }
    for (int i = 0; i < graph.states().size(); i++) {
      int edges = DEAD;
      for (StateGraph.Edge edge : graph.states().get(i).edges()) {
        edges = fork(edges, add(Kind.READ, edge.set(), first + edge.target(), 0));
      }
      arguments[first + i] = edges;
    }
    return first;
  }

  private int fork(int one, int other) {
    return one == DEAD ? other : add(Kind.FORK, CharSet.EMPTY, one, other);
  }

  private int add(Kind kind, CharSet set, int successor, int argument) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      sets = Arrays.copyOf(sets, 2 * size);
      successors = Arrays.copyOf(successors, 2 * size);
      arguments = Arrays.copyOf(arguments, 2 * size);
    }
    kinds[size] = kind;
    sets[size] = set;
    successors[size] = successor;
    arguments[size] = argument;
    return size++;
  }
}
