package dev.precast.engine.internal.template;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.DfaTable;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides a text by following every way through a {@link FieldAutomaton} at once. Ways that meet in
 * a state have the same fields, or else the template would be ambiguous, so one is kept.
 *
 * <p>In <code>{name}-{n:1..}.{ext}</code>, after {@code a-1} one way is still in {@code name} and
 * one in {@code n}. Only the end of the text shows which of them was right.
 */
final class AutomatonDivider implements Divider {
  /** Where a way entered a leaf, and what it did before. */
  private record Entry(int leaf, int start, @Nullable Entry before) {}

  /** A way that is in {@code state} of the leaf that it last entered. */
  private record Way(Entry entry, int state) {}

  private final FieldAutomaton automaton;
  private final DfaTable[] tables;
  private final int[] firstStates;
  private final Automaton whole;

  AutomatonDivider(FieldAutomaton automaton, CompiledTemplate template) {
    this.automaton = automaton;
    this.tables =
        automaton.leaves().stream().map(leaf -> new DfaTable(leaf.dfa())).toArray(DfaTable[]::new);
    this.firstStates = automaton.firstStates();
    this.whole =
        Automaton.of(
            List.of(
                new Rule(
                    template.expr(), Rule.Effect.ACCEPT, Source.of(template.syntax().pattern()))));
  }

  @Override
  public boolean matches(CharSequence text) {
    return whole.matches(text);
  }

  @Override
  public boolean divide(CharSequence text, Reading reading) {
    return new Pass(text).finish(reading);
  }

  private List<Integer> leavesAfter(Way way) {
    FieldAutomaton.Leaf leaf = automaton.leaves().get(way.entry.leaf);
    return leaf.accepts(way.state) ? leaf.next() : List.of();
  }

  /** The ways through one text. */
  private final class Pass {
    private final CharSequence text;

    /** For each state, one more than the position at which a way last reached it. */
    private final int[] reached = new int[firstStates[automaton.end()]];

    private List<Way> ways = new ArrayList<>();
    private List<Way> further = new ArrayList<>();
    private int at;

    /** The last way in the furthest leaf, and where it was. A mismatch is blamed on it. */
    private @Nullable Way furthest;

    private int furthestAt;

    Pass(CharSequence text) {
      this.text = text;
      while (at < text.length() && (at == 0 || !ways.isEmpty())) {
        read(Character.codePointAt(text, at));
      }
    }

    private void read(int c) {
      if (at == 0) {
        enter(automaton.first(), null, c);
      }
      for (Way way : ways) {
        int state = tables[way.entry.leaf].next(way.state, c);
        if (isNew(way.entry.leaf, state)) {
          further.add(state == way.state ? way : new Way(way.entry, state));
        }
        enter(leavesAfter(way), way.entry, c);
      }
      List<Way> spare = ways;
      ways = further;
      further = spare;
      further.clear();
      at += Character.charCount(c);
      for (Way way : ways) {
        if (furthest == null || way.entry.leaf >= furthest.entry.leaf) {
          furthest = way;
          furthestAt = at;
        }
      }
    }

    private void enter(List<Integer> leaves, @Nullable Entry before, int c) {
      for (int i = 0; i < leaves.size() && leaves.get(i) != automaton.end(); i++) {
        int leaf = leaves.get(i);
        int state = tables[leaf].next(0, c);
        if (isNew(leaf, state)) {
          further.add(new Way(new Entry(leaf, at, before), state));
        }
      }
    }

    private boolean isNew(int leaf, int state) {
      if (state == DfaTable.DEAD || reached[firstStates[leaf] + state] > at) {
        return false;
      }
      reached[firstStates[leaf] + state] = at + 1;
      return true;
    }

    boolean finish(Reading reading) {
      if (text.length() == 0 && automaton.first().contains(automaton.end())) {
        return true;
      }
      for (Way way : ways) {
        if (leavesAfter(way).contains(automaton.end())) {
          int end = at;
          for (Entry entry = way.entry; entry != null; end = entry.start, entry = entry.before) {
            if (automaton.leaves().get(entry.leaf).node() instanceof TemplateNode.Field field) {
              long number =
                  field.type() instanceof FieldType.Whole whole
                      ? whole.numbers().spelling().readOr(text, entry.start, end, 0)
                      : 0;
              reading.found(field.index(), entry.start, end, number);
            }
          }
          return true;
        }
      }
      blame(reading);
      return false;
    }

    private void blame(Reading reading) {
      List<Integer> next = furthest == null ? automaton.first() : leavesAfter(furthest);
      int end =
          furthestAt < text.length()
              ? Character.offsetByCodePoints(text, furthestAt, 1)
              : furthestAt;
      if (furthest != null && (next.isEmpty() || isInLastField(furthest, next))) {
        reading.blame(
            automaton.leaves().get(furthest.entry.leaf).node(), furthest.entry.start, end);
      } else {
        int leaf = next.get(0);
        reading.blame(
            leaf == automaton.end() ? null : automaton.leaves().get(leaf).node(), furthestAt, end);
      }
    }

    private boolean isInLastField(Way way, List<Integer> next) {
      return next.get(0) == automaton.end() && automaton.leaves().get(way.entry.leaf).field() >= 0;
    }
  }
}
