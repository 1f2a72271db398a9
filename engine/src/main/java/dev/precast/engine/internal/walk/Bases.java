package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.GlobPrinter;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits a list of globs into static base directories and the patterns that remain below each. So
 * <code>{a,b}/*</code> and {@code !a/x} leave {@code *} and {@code !x} below {@code a}, and {@code
 * *} below {@code b}.
 */
public final class Bases {
  /** A segment with more names than this stays in the pattern, so a range is never expanded. */
  private static final int MOST_BASES = 1_024;

  /** The remaining patterns by the names that lead to their base. */
  private final Map<List<String>, Remainder> remaining = new LinkedHashMap<>();

  private long characters;

  private Bases() {}

  public static Map<String, List<String>> of(List<String> patterns) {
    GlobList list = GlobList.parse(patterns, GlobOptions.named(Flag.DOT));
    Bases bases = new Bases();
    if (list.startsFromEverything() || !list.patterns().stream().allMatch(bases::add)) {
      return Map.of("", patterns);
    }
    Map<String, List<String>> result = new LinkedHashMap<>();
    bases.remaining.forEach(
        (names, rest) ->
            result.put(names.equals(List.of("")) ? "/" : String.join("/", names), rest.toList()));
    return Collections.unmodifiableMap(result);
  }

  /** Returns false if the pattern cannot be cut. */
  private boolean add(GlobPattern pattern) {
    int length = pattern.syntax().pattern().length() + 1;
    List<List<Segment>> variants = Route.variantsOf(pattern);
    if ((long) variants.size() * length > Limits.BASES_CHARACTERS) {
      throw Route.tooManyVariants(pattern);
    }
    // Each base may be as long as the pattern, so a long pattern gets fewer.
    long affordable = Limits.VALUES / ((long) variants.size() * length);
    int mostBases = (int) Math.max(1, Math.min(MOST_BASES, affordable));
    for (List<Segment> variant : variants) {
      List<Segment> segments = withoutLeadingDots(variant);
      if (hasDotBeforeEmptyName(segments)) {
        return false;
      }
      if (pattern.negated()) {
        addNegated(pattern, segments);
      } else {
        addPlain(segments, mostBases);
      }
    }
    return true;
  }

  private static List<Segment> withoutLeadingDots(List<Segment> segments) {
    int start = 0;
    for (int i = 0; i < segments.size() - 1; i++) {
      SegmentSyntax segment = segments.get(i).syntax();
      if (!segment.is(Special.DOT) && (i == 0 || !segment.is(Special.EMPTY))) {
        break;
      }
      // Without the dot, a choice that can be empty would start an absolute path.
      start = i + 2 == segments.size() || !segments.get(i + 1).canBeEmpty() ? i + 1 : start;
    }
    return segments.subList(start, segments.size());
  }

  /** At the start of what remains, {@code .//} would lose its meaning. */
  private static boolean hasDotBeforeEmptyName(List<Segment> segments) {
    return IntStream.range(1, segments.size() - 1)
        .anyMatch(i -> segments.get(i - 1).skippable() && segments.get(i).canBeEmpty());
  }

  private void addPlain(List<Segment> segments, int mostBases) {
    List<List<String>> bases = List.of(new ArrayList<>());
    int fixed = 0;
    for (; fixed < segments.size() - 1; fixed++) {
      Optional<List<String>> names = Route.namesOf(segments.get(fixed), mostBases / bases.size());
      // Only the root has an empty name. A doubled slash stays in the pattern.
      if (names.isEmpty() || (fixed > 0 && names.get().contains(""))) {
        break;
      }
      List<List<String>> longer = new ArrayList<>();
      for (List<String> base : bases) {
        for (String name : names.get()) {
          List<String> extended = names.get().size() == 1 ? base : new ArrayList<>(base);
          if (!name.equals(".")) {
            extended.add(name);
          }
          longer.add(extended);
        }
      }
      bases = longer;
    }
    String rest = patternFrom(fixed, segments);
    for (List<String> base : bases) {
      remaining.computeIfAbsent(base, unused -> new Remainder()).addPlain(rest);
    }
  }

  private void addNegated(GlobPattern pattern, List<Segment> segments) {
    IdentityHashMap<Segment, Automaton> automata = new IdentityHashMap<>();
    Map<Integer, String> suffixes = new HashMap<>();
    remaining.forEach(
        (base, rest) -> {
          for (int start : suffixesBelow(base, segments, automata).toArray()) {
            rest.addNegation(
                suffixes.computeIfAbsent(start, from -> negation(pattern, segments, from)));
          }
        });
  }

  private String negation(GlobPattern pattern, List<Segment> segments, int from) {
    String negation = "!" + patternFrom(from, segments);
    characters += negation.length();
    if (characters > Limits.BASES_CHARACTERS) {
      throw PatternError.BASES_TOO_LONG.at(pattern.source(), Limits.BASES_CHARACTERS);
    }
    return negation;
  }

  private static String patternFrom(int start, List<Segment> segments) {
    return GlobPrinter.pattern(segments.stream().skip(start).map(Segment::syntax).toList());
  }

  /** Returns the segments that a negation can have got to after the names of {@code base}. */
  private static IntStream suffixesBelow(
      List<String> base, List<Segment> segments, IdentityHashMap<Segment, Automaton> automata) {
    int last = segments.size() - 1;
    BitSet reached = new BitSet();
    reached.set(0);
    for (String name : base) {
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        Segment segment = segments.get(i);
        if (segment.globstar()) {
          next.set(i);
        }
        if (i < last && (segment.globstar() || segment.skippable())) {
          reached.set(i + 1);
        }
        if (i < last && automata.computeIfAbsent(segment, Bases::automatonOf).matches(name)) {
          next.set(i + 1);
        }
      }
      reached = next;
    }
    // What starts with a globstar covers what starts right behind it.
    BitSet starts = reached;
    return starts.stream()
        .filter(i -> i == 0 || !starts.get(i - 1) || !segments.get(i - 1).globstar());
  }

  private static Automaton automatonOf(Segment segment) {
    return Automaton.of(List.of(Rule.accept(segment.name())));
  }
}
