package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.StateBudget;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Lookahead;

/**
 * A nondeterministic automaton for the rules of a program, about as large as their patterns.
 * Immutable. The regex {@code ab*} starts in state 4 of:
 *
 * <pre>
 * 1: accept rule 0
 * 2: fork 1 3
 * 3: [b] 2
 * 4: [a] 2
 * </pre>
 */
public final class Nfa {
  public enum Kind {
    /** Reads a code point of its set. */
    READ,
    /** Goes on with both its successor and its argument, by epsilon transitions. */
    FORK,
    /** Narrows what may follow to the {@link Lookahead} mask in its argument. */
    GUARD,
    /** Ends a match of the rule whose number is its argument. */
    ACCEPT
  }

  /** The state that reads nothing, so that no match passes it. */
  public static final int DEAD = 0;

  private final Program program;
  private final Kind[] kinds;
  private final CharSet[] sets;
  private final int[] successors;
  private final int[] arguments;
  private final int size;
  private final int start;
  private final CharSet separators;
  private final Complements complements;

  Nfa(Program program, NfaStates states, int start, CharSet separators, Complements complements) {
    this.program = program;
    this.kinds = states.kinds;
    this.sets = states.sets;
    this.successors = states.successors;
    this.arguments = states.arguments;
    this.size = states.size();
    this.start = start;
    this.separators = separators;
    this.complements = complements;
  }

  /** Builds the automaton, or refuses a program that is over its {@link StateBudget}. */
  public static Nfa of(Program program) {
    StateBudget budget = StateBudget.of(new WrittenRules(program.rules()));
    return new NfaBuilder(new Complements(), budget, null).build(program);
  }

  /**
   * Builds another automaton from the same patterns, or from some of them. They have been paid for,
   * so there is no budget to pass, and no complement is determinized again.
   */
  public Nfa variant(Program other) {
    StateBudget budget = StateBudget.paid(new WrittenRules(other.rules()));
    return new NfaBuilder(complements, budget, null).build(other);
  }

  public Complements complements() {
    return complements;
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

  /** Returns the start, and then a line for each state. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("start " + start);
    for (int state = DEAD + 1; state < size; state++) {
      out.append('\n').append(state).append(": ").append(describe(state));
    }
    return out.toString();
  }

  private String describe(int state) {
    return switch (kinds[state]) {
      case READ -> sets[state] + " " + successors[state];
      case FORK -> "fork " + successors[state] + " " + arguments[state];
      case GUARD -> "guard " + Lookahead.withMask(arguments[state]) + " " + successors[state];
      case ACCEPT -> "accept rule " + arguments[state];
    };
  }
}
