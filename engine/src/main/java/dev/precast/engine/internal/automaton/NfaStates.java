package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.CharSet;
import java.util.Arrays;

/** The states of an {@link Nfa} while it is built, as one growing array for each property. */
final class NfaStates {
  Nfa.Kind[] kinds = new Nfa.Kind[32];
  CharSet[] sets = new CharSet[32];
  int[] successors = new int[32];
  int[] arguments = new int[32];
  private int size;

  /** Starts with {@link Nfa#DEAD}. */
  NfaStates() {
    add(Nfa.Kind.READ, CharSet.EMPTY, Nfa.DEAD, 0);
  }

  int size() {
    return size;
  }

  int add(Nfa.Kind kind, CharSet set, int successor, int argument) {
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

  void setArgument(int state, int argument) {
    arguments[state] = argument;
  }
}
