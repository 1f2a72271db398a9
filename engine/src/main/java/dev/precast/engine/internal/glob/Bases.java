package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a list of globs into static base directories and the patterns that remain below each. */
public final class Bases {
  /** A segment with more names than this stays in the pattern, so a range is never expanded. */
  private static final int MOST_BASES = 1_024;

  private static final int MOST_CHARACTERS = Limits.CHARACTERS / 4;

  private static final GlobOptions OPTIONS = GlobOptions.named(Flag.DOT);

  /** The remaining patterns by the names that lead to their base. */
  private final Map<List<String>, List<String>> remaining = new LinkedHashMap<>();

  private long characters;

  private Bases() {}

  public static Map<String, List<String>> of(List<String> patterns) {
    if (GlobList.parse(patterns, OPTIONS).startsFromEverything()) {
      return Map.of("", patterns);
    }
    Bases bases = new Bases();
    patterns.forEach(bases::add);
    Map<String, List<String>> result = new LinkedHashMap<>();
    bases.remaining.forEach(
        (names, rest) ->
            result.put(
                names.equals(List.of("")) ? "/" : String.join("/", names), List.copyOf(rest)));
    return Collections.unmodifiableMap(result);
  }

  private void add(String pattern) {
    int start = GlobPattern.negationsOf(pattern, OPTIONS);
    SegmentParser parser = new SegmentParser(pattern, OPTIONS);
    List<Token> tokens = Tokenizer.tokenize(pattern, start, OPTIONS);
    List<Layout> spellings = new BraceResolver(pattern, OPTIONS).spellings(tokens);
    // Each base may be as long as the pattern, so a long pattern gets fewer.
    long affordable = Limits.VALUES / ((long) spellings.size() * (pattern.length() + 1));
    int mostBases = (int) Math.max(1, Math.min(MOST_BASES, affordable));
    for (Layout spelling : spellings) {
      List<List<Token>> texts = spelling.splitAtSlashes();
      List<Segment> segments = texts.stream().map(parser::parse).toList();
      if (start % 2 == 0) {
        addPlain(segments, texts, mostBases);
      } else {
        addNegated(pattern, segments, texts);
      }
    }
  }

  private void addPlain(List<Segment> segments, List<List<Token>> texts, int mostBases) {
    List<List<String>> bases = List.of(new ArrayList<>());
    int fixed = 0;
    for (; fixed < segments.size() - 1; fixed++) {
      Optional<List<String>> names = segments.get(fixed).literalNames(mostBases / bases.size());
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
    String rest = TokenText.of(texts.subList(fixed, texts.size()));
    for (List<String> base : new LinkedHashSet<>(bases)) {
      remaining.computeIfAbsent(base, unused -> new ArrayList<>()).add(rest);
    }
  }

  private void addNegated(String pattern, List<Segment> segments, List<List<Token>> texts) {
    IdentityHashMap<Segment, Automaton> automata = new IdentityHashMap<>();
    Map<Integer, String> suffixes = new HashMap<>();
    remaining.forEach(
        (base, rest) -> {
          for (int start : suffixesBelow(base, segments, automata).toArray()) {
            rest.add(suffixes.computeIfAbsent(start, from -> negation(pattern, texts, from)));
          }
        });
  }

  private String negation(String pattern, List<List<Token>> texts, int from) {
    String negation = "!" + TokenText.of(texts.subList(from, texts.size()));
    characters += negation.length();
    if (characters > MOST_CHARACTERS) {
      throw PatternError.BASES_TOO_LONG.at(pattern, 0, MOST_CHARACTERS);
    }
    return negation;
  }

  /** Returns the segments that a pattern can have got to after the names of {@code base}. */
  private static IntStream suffixesBelow(
      List<String> base, List<Segment> segments, IdentityHashMap<Segment, Automaton> automata) {
    int last = segments.size() - 1;
    BitSet reached = new BitSet();
    reached.set(0);
    for (String name : base) {
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        Segment segment = segments.get(i);
        if (segment.globstar() && !name.equals("..")) {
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
