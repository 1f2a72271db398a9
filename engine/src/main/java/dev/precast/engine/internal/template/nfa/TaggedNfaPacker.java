package dev.precast.engine.internal.template.nfa;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.Alphabet;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.runtime.automaton.Tables;
import dev.precast.engine.internal.runtime.template.NfaTables;
import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Packs a {@link TaggedNfa} for {@link NfaTables}. A row holds the distance to each next state, not
 * its number, so the thousand states of a counted run share one.
 */
public final class TaggedNfaPacker {
  /** The arguments of a {@link GeneralReader}. */
  public record Packed(String tables, String complaints) {}

  private static final int MOST_COMPLAINTS = 256;

  private final TaggedNfa nfa;
  private final Alphabet alphabet;
  private final Map<List<Integer>, Integer> rows = new LinkedHashMap<>();
  private final Map<Dfa, Integer> dfas = new LinkedHashMap<>();

  private final List<Integer> out = new ArrayList<>();

  private TaggedNfaPacker(TaggedNfa nfa) {
    this.nfa = nfa;
    Set<CharSet> sets = new LinkedHashSet<>();
    for (TaggedNfa.Instruction each : nfa.program) {
      if (each.dfa() != null && dfas.putIfAbsent(each.dfa(), dfas.size()) == null) {
        sets.addAll(each.dfa().classes());
      }
    }
    this.alphabet = new Alphabet(sets);
  }

  public static Packed pack(TaggedNfa nfa) {
    return new TaggedNfaPacker(nfa).pack();
  }

  private Packed pack() {
    List<List<Integer>> states = dfas.keySet().stream().map(this::rowsOf).toList();
    table(ranges());
    table(rows.keySet());
    table(states);
    table(nfa.program.stream().map(this::numbersOf).toList());
    // Beyond a fork, the fault could as well lie in a branch that was not needed to get there.
    return new Packed(
        Tables.pack(out),
        nfa.program.stream()
            .takeWhile(each -> each.op() != NfaTables.FORK)
            .limit(MOST_COMPLAINTS)
            .map(TaggedNfaPacker::complaintOf)
            .collect(joining("\n")));
  }

  private static String complaintOf(TaggedNfa.Instruction token) {
    if (token.node() instanceof Node.Leaf leaf) {
      boolean isNamed = token.capture() != null;
      return (isNamed ? leaf.fieldName() + " must be " : "expected ")
          + leaf.token().describe()
          + "; ";
    }
    return token.node() instanceof Node.Literal literal && !literal.text().isEmpty()
        ? "expected " + literal.quoted() + "; "
        : "";
  }

  private List<List<Integer>> ranges() {
    Map<Integer, Integer> classFrom = new TreeMap<>();
    List<CharSet> sets = alphabet.sets();
    for (int i = 0; i < sets.size(); i++) {
      for (int range = 0; range < sets.get(i).rangeCount(); range++) {
        classFrom.put(sets.get(i).low(range), i);
      }
    }
    return List.of(
        List.copyOf(classFrom.keySet()),
        List.copyOf(classFrom.values()),
        List.of(sets.size(), Math.max(1, nfa.languages.propertiesOf(nfa.root).minLength())));
  }

  private List<Integer> rowsOf(Dfa dfa) {
    int[] columns = new int[alphabet.size()];
    for (int column = 0; column < dfa.classes().size(); column++) {
      for (int each : alphabet.classesOf(dfa.classes().get(column))) {
        columns[each] = column;
      }
    }
    List<Integer> states = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      List<Integer> row = new ArrayList<>();
      for (int each = 0; each < columns.length; each++) {
        int next = dfa.next(state, columns[each]);
        if (next != dfa.deadState()) {
          row.addAll(List.of(each, zigzag(next - state)));
        }
      }
      if (dfa.outcome(state) == Program.MATCH) {
        row.addAll(List.of(columns.length, zigzag(1)));
      }
      states.add(rows.computeIfAbsent(row, any -> rows.size()));
    }
    return states;
  }

  private List<Integer> numbersOf(TaggedNfa.Instruction instruction) {
    Node.Capture capture = instruction.op() == NfaTables.CLOSE ? null : instruction.capture();
    Dfa dfa = instruction.dfa();
    List<Integer> numbers = new ArrayList<>();
    numbers.add(instruction.op());
    numbers.add(capture == null ? 0 : capture.tag() + 1);

    numbers.add(dfa == null ? 0 : requireNonNull(dfas.get(dfa)));

    numbers.addAll(instruction.next());
    return numbers;
  }

  private static int zigzag(int value) {
    return (value << 1) ^ (value >> 31);
  }

  private void table(Collection<List<Integer>> table) {
    out.add(table.size());
    for (List<Integer> row : table) {
      out.add(row.size());
      out.addAll(row);
    }
  }
}
