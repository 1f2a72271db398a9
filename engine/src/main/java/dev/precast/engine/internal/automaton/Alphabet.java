package dev.precast.engine.internal.automaton;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.CharSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sorts all code points into classes whose members an automaton cannot tell apart. For {@code
 * [a-z]x} they are {@code x}, the other letters, the dot, which guards look for, and all the rest.
 */
public final class Alphabet {
  /** Where each stretch of code points begins, ascending from 0. */
  private final int[] starts;

  private final int[] classes;

  /** A member of each class. */
  private final int[] members;

  Alphabet(Nfa nfa) {
    this(setsOf(nfa));
  }

  /** Tells apart no more than the sets do. */
  public Alphabet(Set<CharSet> sets) {
    BitSet cuts = new BitSet();
    cuts.set(0);
    for (CharSet set : sets) {
      for (int i = 0; i < set.rangeCount(); i++) {
        cuts.set(set.low(i));
        cuts.set(set.high(i) == Character.MAX_CODE_POINT ? 0 : set.high(i) + 1);
      }
    }
    this.starts = cuts.stream().toArray();
    this.classes = new int[starts.length];
    int unused = 1;
    for (CharSet set : sets) {
      unused = split(set, unused);
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] firsts = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      if (numbers.putIfAbsent(classes[i], numbers.size()) == null) {
        firsts[numbers.size() - 1] = starts[i];
      }
      classes[i] = requireNonNull(numbers.get(classes[i]));
    }
    this.members = Arrays.copyOf(firsts, numbers.size());
  }

  public int size() {
    return members.length;
  }

  int classOf(int codePoint) {
    int at = Arrays.binarySearch(starts, codePoint);
    return classes[at >= 0 ? at : ~at - 1];
  }

  /** Returns the classes that make up one of the automaton's sets. */
  public int[] classesOf(CharSet set) {
    return set.size() == 1
        ? new int[] {classOf(set.low(0))}
        : IntStream.range(0, size()).filter(each -> set.contains(members[each])).toArray();
  }

  int memberOf(int characterClass) {
    return members[characterClass];
  }

  /** Returns the code points of each class. */
  public List<CharSet> sets() {
    List<CharSet.Builder> sets = Stream.generate(CharSet.Builder::new).limit(size()).toList();
    for (int i = 0; i < starts.length; i++) {
      int last = i + 1 < starts.length ? starts[i + 1] - 1 : Character.MAX_CODE_POINT;
      sets.get(classes[i]).add(starts[i], last);
    }
    return sets.stream().map(CharSet.Builder::build).toList();
  }

  /** Gives the part of each class inside {@code set} a new number, and returns the next unused. */
  private int split(CharSet set, int unused) {
    Map<Integer, Integer> renamed = new HashMap<>();
    for (int range = 0; range < set.rangeCount(); range++) {
      int first = Arrays.binarySearch(starts, set.low(range));
      for (int i = first; i < starts.length && starts[i] <= set.high(range); i++) {
        renamed.putIfAbsent(classes[i], unused + renamed.size());
        classes[i] = requireNonNull(renamed.get(classes[i]));
      }
    }
    return unused + renamed.size();
  }

  private static Set<CharSet> setsOf(Nfa nfa) {
    Set<CharSet> sets = new LinkedHashSet<>(List.of(CharSet.of('.'), nfa.separators()));
    for (int state = 0; state < nfa.size(); state++) {
      sets.add(nfa.set(state));
    }
    return sets;
  }
}
