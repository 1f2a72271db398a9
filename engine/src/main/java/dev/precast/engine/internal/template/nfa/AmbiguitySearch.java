package dev.precast.engine.internal.template.nfa;

import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether some text has two readings, by running a {@link TaggedNfa} against itself. Two
 * threads differ if they pass different tags before some character, or after the last. Where they
 * part by a preference, the pair is dropped. The search is breadth first, so its text is a
 * shortest.
 *
 * <p>In <code>{a:1..99}{b:1..99}</code> both threads read {@code 1} into {@code a}. Before the
 * second {@code 1} only one closes {@code a} and opens {@code b}, and after a third both can end.
 */
public final class AmbiguitySearch {
  /** A move is kept, so making one costs as much of the budget as trying many. */
  private static final long COST_OF_NEW_MOVE = 50;

  /** After the tags and the exits, the state {@code via} reads a member of the set. */
  private record Move(int tags, Closures.@Nullable Exit exits, int via, CharSet set, int target) {
    boolean yieldsTo(Move other) {
      return Closures.Exit.includes(exits, other.via, other.tags);
    }
  }

  private static final CharSet DIGITS = CharSet.range('0', '9');

  private final TaggedNfa nfa;
  private final Closures closures;
  private final int[] pcOf;
  private final Move[] @Nullable [] moves;
  private final Map<CharSet, CharSet> distinctSets = new HashMap<>();
  private final PairQueue pairs = new PairQueue();
  private long movesTried;

  private AmbiguitySearch(TaggedNfa nfa) {
    this.nfa = nfa;
    this.closures = new Closures(nfa);
    this.pcOf = new int[closures.bases[nfa.program.size()]];
    for (int pc = 0; pc < nfa.program.size(); pc++) {
      Arrays.fill(pcOf, closures.bases[pc], closures.bases[pc + 1], pc);
    }
    this.moves = new Move[pcOf.length][];
  }

  public static Optional<Ambiguity> run(TaggedNfa nfa) {
    return new AmbiguitySearch(nfa).search();
  }

  private Optional<Ambiguity> search() {
    int start = closures.bases[nfa.program.size() - 1];
    pairs.add(new PairQueue.Pair(start, start, /* differ= */ false), -1);
    for (int i = 0; i < pairs.size(); i++) {
      PairQueue.Pair pair = pairs.get(i);
      for (Closures.Link one : endsOf(pair.one())) {
        for (Closures.Link other : endsOf(pair.other())) {
          if (pair.differ() || one.tags() != other.tags()) {
            return Optional.of(ambiguityAt(i, one, other));
          }
        }
      }
      follow(pair, i);
    }
    return Optional.empty();
  }

  private void follow(PairQueue.Pair pair, int index) {
    Move[] ones = movesOf(pair.one());
    Move[] others = movesOf(pair.other());
    movesTried += (long) ones.length * others.length;
    checkBudget(pair.one());
    for (int i = 0; i < ones.length; i++) {
      // While both threads are in one state, each pair has a mirror image, which tells nothing new.
      for (int k = pair.one() == pair.other() ? i : 0; k < others.length; k++) {
        movesTried += (ones[i].set.rangeCount() + others[k].set.rangeCount()) / 16;
        PairQueue.Pair next = step(pair, ones[i], others[k]);
        if (next != null) {
          pairs.add(next, index);
          checkBudget(next.one());
        }
      }
    }
  }

  private static PairQueue.@Nullable Pair step(PairQueue.Pair pair, Move one, Move other) {
    if (!one.set.intersects(other.set)
        || (!pair.differ() && (one.yieldsTo(other) || other.yieldsTo(one)))) {
      return null;
    }
    return new PairQueue.Pair(one.target, other.target, pair.differ() || one.tags != other.tags);
  }

  private Move[] movesOf(int state) {
    Move[] known = moves[state];
    if (known == null) {
      List<Move> found = new ArrayList<>();
      addMoves(state, Closures.NO_TAGS, null, found);
      for (Closures.Link link : linksOf(state)) {
        Closures.Exit exits =
            instructionOf(state).hasPreference()
                ? new Closures.Exit(state, Closures.NO_TAGS, link.exits())
                : link.exits();
        addMoves(closures.bases[link.pc()], link.tags(), exits, found);
      }
      known = found.toArray(Move[]::new);
      moves[state] = known;
      movesTried += COST_OF_NEW_MOVE * known.length;
    }
    return known;
  }

  private void addMoves(int via, int tags, Closures.@Nullable Exit exits, List<Move> found) {
    Dfa dfa = instructionOf(via).dfa();
    int base = closures.bases[pcOf[via]];
    for (Dfa.Edge edge : dfa == null ? List.<Dfa.Edge>of() : dfa.edgesOf(via - base)) {
      CharSet set = distinctSets.computeIfAbsent(edge.set(), first -> first);
      found.add(new Move(tags, exits, via, set, base + edge.target()));
    }
  }

  private List<Closures.Link> linksOf(int state) {
    return instructionOf(state).accepts(state - closures.bases[pcOf[state]])
        ? closures.after(pcOf[state])
        : List.of();
  }

  private List<Closures.Link> endsOf(int state) {
    List<Closures.Link> links = linksOf(state);
    int first = links.size();
    while (first > 0 && links.get(first - 1).pc() == 0) {
      first--;
    }
    return links.subList(first, links.size());
  }

  private TaggedNfa.Instruction instructionOf(int state) {
    return nfa.program.get(pcOf[state]);
  }

  private Ambiguity ambiguityAt(int last, Closures.Link oneEnd, Closures.Link otherEnd) {
    ArrayDeque<Integer> path = new ArrayDeque<>();
    for (int i = last; i > 0; i = pairs.parentOf(i)) {
      path.push(i);
    }
    Trace one = new Trace();
    Trace other = new Trace();
    StringBuilder text = new StringBuilder();
    List<Node> parting = new ArrayList<>();
    boolean dividesDigits = false;
    List<Node> differing = new ArrayList<>();
    String separator = "";
    for (int i : path) {
      PairQueue.Pair from = pairs.get(pairs.parentOf(i));
      List<Move> both = movesBetween(from, pairs.get(i));
      List<Node> readers = both.stream().map(move -> instructionOf(move.via).node()).toList();
      int c = both.get(0).set.intersection(both.get(1).set).plainestMember();
      if (!from.differ() && !both.get(0).equals(both.get(1)) && parting.size() < 8) {
        parting.add(instructionOf(from.one()).node());
        parting.addAll(readers);
        dividesDigits |= canEndBetweenDigits(pcOf[from.one()]);
      }
      if (differing.isEmpty() && pairs.get(i).differ()) {
        differing.addAll(readers);
        separator =
            readers.stream().allMatch(Node.Leaf.class::isInstance) ? "" : Character.toString(c);
      }
      one.add(both.get(0), c);
      other.add(both.get(1), c);
      text.appendCodePoint(c);
    }
    differing.add(instructionOf(pairs.get(last).one()).node());
    Source first = differing.get(0).source();
    Source second = differing.get(Math.min(1, differing.size() - 1)).source();
    return new Ambiguity(
        text.toString(),
        one.shown + closures.show(oneEnd.tags()),
        other.shown + closures.show(otherEnd.tags()),
        first.pattern().equals(second.pattern()) && second.offset() < first.offset()
            ? second
            : first,
        parting.stream().filter(Node.Leaf.class::isInstance).map(Node.Leaf.class::cast).toList(),
        dividesDigits,
        Stream.concat(one.pieces.stream(), other.pieces.stream()).toList(),
        separator,
        movesTried);
  }

  private boolean canEndBetweenDigits(int pc) {
    return nfa.languages.propertiesOf(nfa.program.get(pc).node()).lasts().intersects(DIGITS)
        && closures.after(pc).stream()
            .filter(link -> link.pc() != 0)
            .map(link -> nfa.languages.propertiesOf(nfa.program.get(link.pc()).node()))
            .anyMatch(next -> next.firsts().intersects(DIGITS));
  }

  private List<Move> movesBetween(PairQueue.Pair from, PairQueue.Pair to) {
    for (Move one : movesOf(from.one())) {
      for (Move other : movesOf(from.other())) {
        if (to.equals(step(from, one, other))) {
          return List.of(one, other);
        }
      }
    }
    throw new IllegalStateException("No moves lead to " + to);
  }

  private void checkBudget(int state) {
    long work = movesTried + COST_OF_NEW_MOVE * closures.work();
    if (pairs.size() > Limits.TEMPLATE_PAIRS || work > Limits.TEMPLATE_MOVES) {
      Source source = instructionOf(state).node().source();
      throw work > Limits.TEMPLATE_MOVES
          ? TemplateError.TEMPLATE_TOO_LARGE.at(source, Limits.TEMPLATE_MOVES, "steps")
          : TemplateError.TEMPLATE_TOO_LARGE.at(
              source, Limits.TEMPLATE_PAIRS, "pairs of automaton states");
    }
  }

  /** One of the two readings, as it is retraced. */
  private final class Trace {
    final StringBuilder shown = new StringBuilder();
    final List<Ambiguity.Piece> pieces = new ArrayList<>();
    private int pc = -1;

    void add(Move move, int c) {
      shown.append(closures.show(move.tags)).appendCodePoint(c);
      if (instructionOf(move.via).node() instanceof Node.Leaf leaf) {
        boolean goesOn = pcOf[move.via] == pc && move.tags == Closures.NO_TAGS;
        String before = goesOn ? pieces.remove(pieces.size() - 1).text() : "";
        pieces.add(new Ambiguity.Piece(leaf, before + Character.toString(c)));
      }
      pc = pcOf[move.via];
    }
  }
}
