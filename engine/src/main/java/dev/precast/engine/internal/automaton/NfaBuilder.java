package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.StateBudget;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Factoring;
import dev.precast.engine.internal.expr.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's construction, from the end of a pattern backwards: the states of a node are put in
 * front of what follows it, so each state is made knowing its successor. Used once.
 *
 * <p>For {@code ab*} it makes the accepting state 1, then the loop 2 that leaves to 1, its body 3
 * that reads {@code b} and returns to 2, and last the state 4 that reads {@code a}.
 *
 * <p>In a long list, patterns share equal beginnings, which keeps the NFA state sets small, and
 * equal endings, which keeps them few. A thousand globs that end in a globstar and {@code
 * *Test.java} are then in one state, whichever of them a path has entered.
 */
final class NfaBuilder {
  private static final int FEWEST_TO_FACTOR = 4;
  private static final int FEWEST_IN_LONG_LIST = 16;

  /** Factoring leaves choices that are factored in turn, and each round copies their endings. */
  private static final int DEEPEST_TO_FACTOR = 24;

  /** What is left of a pattern in a list, and the state that accepts its rule. */
  private record Pattern(Expr expr, int accept) {
    Pattern after(Expr head) {
      return new Pattern(Factoring.tail(expr, head), accept);
    }
  }

  /** A subtree in front of a state. It is built once, so a shared tree stays small. */
  private record Built(Expr expr, int next) {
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

  private final Nfa nfa;
  private final StateBudget budget;
  private Map<Built, Integer> built = new HashMap<>();
  private int choiceDepth;

  /** One instance of each text, so that equal ones are built once. Only for a long list. */
  private @Nullable Map<Expr.Text, Expr.Text> texts;

  /** The complement that is being built, and the sequence, which a refusal then points at. */
  private @Nullable Source complementSource;

  private Expr.@Nullable Numbers sequence;

  NfaBuilder(
      Program program,
      Complements complements,
      StateBudget budget,
      @Nullable Source complementSource) {
    this.nfa = new Nfa(program.merged(), complements);
    this.budget = budget;
    this.complementSource = complementSource;
  }

  Nfa build() {
    List<Rule> rules = nfa.program().rules();
    int patterns = 0;
    for (Rule rule : rules) {
      patterns += rule.expr().alternatives().size();
    }
    nfa.start = patterns < FEWEST_IN_LONG_LIST ? buildApart(rules) : buildTogether(rules);
    return nfa;
  }

  private int buildApart(List<Rule> rules) {
    int start = Nfa.DEAD;
    for (int rule = 0; rule < rules.size(); rule++) {
      start = fork(start, before(accept(rule), rules.get(rule).expr()));
    }
    return start;
  }

  private int buildTogether(List<Rule> rules) {
    texts = new HashMap<>();
    List<Pattern> patterns = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      int accept = accept(rule);
      for (Expr expr : rules.get(rule).expr().alternatives()) {
        patterns.add(new Pattern(expr, accept));
      }
    }
    return buildTrie(patterns, 0);
  }

  /** Does as {@link Factoring}, which cannot join patterns that end in different states. */
  private int buildTrie(List<Pattern> patterns, int depth) {
    int start = Nfa.DEAD;
    for (List<Pattern> group : Factoring.group(patterns, each -> Factoring.head(each.expr()))) {
      Expr head = Factoring.head(group.get(0).expr());
      if (group.size() == 1 || head.isEmptyText() || depth == Factoring.DEEPEST) {
        for (Pattern pattern : group) {
          start = fork(start, before(pattern.accept(), pattern.expr()));
        }
      } else {
        List<Pattern> tails = group.stream().map(pattern -> pattern.after(head)).toList();
        start = fork(start, before(buildTrie(tails, depth + 1), head));
      }
    }
    return start;
  }

  /** Returns the state from which {@code expr} leads to {@code next}. */
  private int before(int next, Expr expr) {
    Expr node = expr;
    if (expr instanceof Expr.Chars chars) {
      return read(chars.set(), next);
    } else if (expr instanceof Expr.Concat) {
      int state = next;
      for (int i = expr.parts().size() - 1; i >= 0; i--) {
        state = before(state, expr.parts().get(i));
      }
      return state;
    } else if (expr instanceof Expr.Text text) {
      if (texts == null || sequence != null) {
        return buildText(text.value(), next);
      }
      node = texts.computeIfAbsent(text, first -> first);
    }
    Built key = new Built(node, next);
    Integer state = built.get(key);
    if (state == null) {
      state = buildOnce(node, next);
      built.put(key, state);
    }
    return state;
  }

  private int buildOnce(Expr expr, int next) {
    if (expr instanceof Expr.Text text) {
      return buildText(text.value(), next);
    } else if (expr instanceof Expr.Choice choice) {
      return buildChoice(choice, next);
    } else if (expr instanceof Expr.Repeat repeat) {
      return buildRepeat(repeat, next);
    } else if (expr instanceof Expr.Guard guard) {
      nfa.separators = guard.separators();
      return add(Nfa.Kind.GUARD, CharSet.EMPTY, next, guard.test().mask());
    } else if (expr instanceof Expr.Letters letters) {
      return read(letters.set(), next);
    } else if (expr instanceof Expr.Numbers numbers) {
      return buildNumbers(numbers, next);
    }
    return buildComplement((Expr.Complement) expr, next);
  }

  private int buildText(String text, int next) {
    int state = next;
    for (int end = text.length(); end > 0; ) {
      int c = text.codePointBefore(end);
      state = read(CharSet.of(c), state);
      end -= Character.charCount(c);
    }
    return state;
  }

  private int buildChoice(Expr.Choice choice, int next) {
    // Factoring would copy the endings that a step's digits share, several times for each digit.
    boolean factor =
        sequence == null
            && choice.alternatives().size() >= FEWEST_TO_FACTOR
            && choiceDepth < DEEPEST_TO_FACTOR;
    Expr factored = factor ? Factoring.byCharacter(choice.alternatives()) : choice;
    int state = Nfa.DEAD;
    choiceDepth++;
    for (Expr alternative : factored.alternatives()) {
      state = fork(state, before(next, alternative));
    }
    choiceDepth--;
    return state;
  }

  private int buildRepeat(Expr.Repeat repeat, int next) {
    int state = next;
    int required = repeat.min();
    if (repeat.max() == Expr.Repeat.UNBOUNDED) {
      int loop = add(Nfa.Kind.FORK, CharSet.EMPTY, next, Nfa.DEAD);
      int body = before(loop, repeat.body());
      nfa.arguments[loop] = body;
      // Entering at the body, not at a copy of it, keeps nested +(...) from doubling each level.
      state = required > 0 ? body : loop;
      required--;
    } else {
      for (int i = required; i < repeat.max(); i++) {
        state = fork(next, before(state, repeat.body()));
      }
    }
    for (int i = 0; i < required; i++) {
      state = before(state, repeat.body());
    }
    return state;
  }

  /** The digits are remembered apart, so that their tree can be collected afterwards. */
  private int buildNumbers(Expr.Numbers numbers, int next) {
    Map<Built, Integer> outer = built;
    built = new HashMap<>();
    sequence = numbers.at(numbers.source());
    int state = before(next, Digits.of(numbers));
    sequence = null;
    built = outer;
    return state;
  }

  private int buildComplement(Expr.Complement complement, int next) {
    Dfa dfa = nfa.complements().dfaOf(complement, budget);
    Source outer = complementSource;
    complementSource = complement.source();
    int first = nfa.size();
    for (int state = 0; state < dfa.size(); state++) {
      int exit = dfa.outcome(state) == Program.MATCH ? next : Nfa.DEAD;
      add(Nfa.Kind.FORK, CharSet.EMPTY, exit, Nfa.DEAD);
    }
    Map<CharSet, CharSet> distinct = new HashMap<>();
    for (int state = 0; state < dfa.size(); state++) {
      int edges = Nfa.DEAD;
      for (Dfa.Edge edge : dfa.edgesOf(state)) {
        CharSet set = distinct.computeIfAbsent(edge.set(), same -> same);
        edges = fork(edges, read(set, first + edge.target()));
      }
      nfa.arguments[first + state] = edges;
    }
    complementSource = outer;
    return first;
  }

  private int accept(int rule) {
    return add(Nfa.Kind.ACCEPT, CharSet.EMPTY, Nfa.DEAD, rule);
  }

  private int read(CharSet set, int next) {
    return add(Nfa.Kind.READ, set, next, 0);
  }

  private int fork(int one, int other) {
    return one == Nfa.DEAD ? other : add(Nfa.Kind.FORK, CharSet.EMPTY, one, other);
  }

  private int add(Nfa.Kind kind, CharSet set, int successor, int argument) {
    if (sequence == null) {
      budget.spend(1, complementSource);
    } else if (sequence.values().step() == 1) {
      budget.spend(1, sequence.source());
    } else {
      budget.spendOnSteps(1, sequence.source());
    }
    return nfa.add(kind, set, successor, argument);
  }
}
