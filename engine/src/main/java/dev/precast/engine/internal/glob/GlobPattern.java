package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One glob: its syntax tree, with an expression for each segment.
 *
 * @param negated whether it rejects what it matches
 * @param options those that its expressions were made with
 * @param choices as in the syntax tree
 */
public record GlobPattern(
    GlobSyntax syntax, boolean negated, GlobOptions options, List<SegmentChoice> choices) {

  /**
   * What may stand between two slashes. Each variant is one segment, or more where braces hold a
   * slash.
   */
  public record SegmentChoice(List<List<Segment>> variants) {}

  /** Parses a glob that stands in no list. */
  public static GlobPattern parse(String pattern, GlobOptions options) {
    return new GlobReader(options).read(pattern);
  }

  public static GlobPattern of(GlobSyntax syntax, GlobOptions given) {
    GlobOptions options = syntax.negated() ? given.excluding() : given;
    SegmentExprs exprs = new SegmentExprs(syntax.pattern(), options);
    List<SegmentChoice> choices = new ArrayList<>(syntax.choices().size());
    for (GlobSyntax.SegmentChoice choice : syntax.choices()) {
      List<List<Segment>> variants = new ArrayList<>(choice.variants().size());
      for (List<SegmentSyntax> variant : choice.variants()) {
        List<Segment> segments = new ArrayList<>(variant.size());
        for (SegmentSyntax segment : variant) {
          segments.add(exprs.of(segment));
        }
        variants.add(segments);
      }
      choices.add(new SegmentChoice(variants));
    }
    return new GlobPattern(syntax, syntax.negated(), options, choices);
  }

  /** Returns the pattern that matches the same, and has the opposite effect. */
  public GlobPattern inverse() {
    return new GlobPattern(syntax, !negated, options, choices);
  }

  public Source source() {
    return Source.of(syntax.pattern());
  }

  /** Returns the sum of its segments' {@link Segment#wildcards}. */
  public int wildcards() {
    return choices.stream()
        .flatMap(choice -> choice.variants.stream())
        .flatMap(List::stream)
        .mapToInt(Segment::wildcards)
        .sum();
  }

  /** Returns the segments of each variant of the whole pattern, unless there are too many. */
  public Optional<List<List<Segment>>> variants(int mostSegments) {
    List<List<Segment>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    long segments = 0;
    for (SegmentChoice choice : choices) {
      List<List<Segment>> longer = new ArrayList<>();
      for (List<Segment> row : rows) {
        for (List<Segment> variant : choice.variants) {
          List<Segment> extended = choice.variants.size() == 1 ? row : new ArrayList<>(row);
          segments += variant.size() + (choice.variants.size() == 1 ? 0 : row.size());
          if (segments > mostSegments) {
            return Optional.empty();
          }
          extended.addAll(variant);
          longer.add(extended);
        }
      }
      rows = longer;
    }
    return Optional.of(rows);
  }
}
