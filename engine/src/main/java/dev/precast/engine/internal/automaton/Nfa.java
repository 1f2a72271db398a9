package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.StateBudget;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Lookahead;
import java.util.Arrays;

/**
 * A nondeterministic automaton for the rules of a program, about as large as their patterns. Only
 * {@link NfaBuilder} changes it. The regex {@code ab*} starts in state 4 of:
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
  private final Complements complements;
  private Kind[] kinds = new Kind[32];
  private CharSet[] sets = new CharSet[32];
  private int[] successors = new int[32];
  int[] arguments = new int[32];
  private int size;
  int start;
  CharSet separators = CharSet.EMPTY;

  /** Starts with {@link #DEAD}. */
  Nfa(Program program, Complements complements) {
    this.program = program;
    this.complements = complements;
    add(Kind.READ, CharSet.EMPTY, DEAD, 0);
  }

  /** Builds the automaton, or refuses a program that is over its {@link StateBudget}. */
  public static Nfa of(Program program) {
    StateBudget budget = StateBudget.of(new WrittenRules(program.rules()));
    return new NfaBuilder(program, new Complements(), budget, null).build();
  }

  /**
   * Builds another automaton from the same patterns, or from some of them. They have been paid for,
   * so there is no budget to pass, and no complement is determinized again.
   */
  public Nfa variant(Program other) {
    StateBudget budget = StateBudget.paid(new WrittenRules(other.rules()));
    return new NfaBuilder(other, complements, budget, null).build();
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

  int add(Kind kind, CharSet set, int successor, int argument) {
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
