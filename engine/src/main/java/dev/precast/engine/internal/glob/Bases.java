package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.tree.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a list of globs into static base directories and the patterns that remain below each. */
public final class Bases {
  /** A segment with more names than this stays in the pattern, so a range is never expanded. */
  private static final int MOST_BASES = 1_024;

  private static final GlobOptions OPTIONS = GlobOptions.named(Flag.DOT);

  /** The remaining patterns by the names that lead to their base. */
  private final Map<List<String>, List<String>> remaining = new LinkedHashMap<>();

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
    for (Layout spelling : new BraceResolver(pattern, OPTIONS).spellings(tokens)) {
      List<List<Token>> texts = spelling.splitAtSlashes();
      List<Segment> segments = texts.stream().map(parser::parse).toList();
      if (start % 2 == 0) {
        addPlain(segments, texts);
      } else {
        remaining.forEach(
            (base, rest) ->
                suffixesBelow(base, segments)
                    .forEach(
                        from -> rest.add("!" + TokenText.of(texts.subList(from, texts.size())))));
      }
    }
  }

  private void addPlain(List<Segment> segments, List<List<Token>> texts) {
    List<List<String>> bases = List.of(List.of());
    int fixed = 0;
    for (; fixed < segments.size() - 1; fixed++) {
      Optional<List<String>> names = segments.get(fixed).literalNames(MOST_BASES / bases.size());
      if (names.isEmpty()) {
        break;
      }
      List<List<String>> longer = new ArrayList<>();
      for (List<String> base : bases) {
        for (String name : names.get()) {
          longer.add(
              name.equals(".") ? base : Stream.concat(base.stream(), Stream.of(name)).toList());
        }
      }
      bases = longer;
    }
    String rest = TokenText.of(texts.subList(fixed, texts.size()));
    for (List<String> base : new LinkedHashSet<>(bases)) {
      remaining.computeIfAbsent(base, unused -> new ArrayList<>()).add(rest);
    }
  }

  /** Returns the segments that a pattern can have got to after the names of {@code base}. */
  private static IntStream suffixesBelow(List<String> base, List<Segment> segments) {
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
        if (i < last && Automaton.of(List.of(Rule.accept(segment.name()))).matches(name)) {
          next.set(i + 1);
        }
      }
      reached = next;
    }
    return reached.stream();
  }
}
