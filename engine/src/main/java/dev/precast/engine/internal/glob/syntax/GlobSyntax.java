package dev.precast.engine.internal.glob.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The syntax tree of a glob. <code>!src/{a/b,c}/*.md</code> has one negation and three segment
 * choices. The second has two variants, {@code a/b} and {@code c}, of which the first has two
 * segments.
 *
 * @param negations how many of the leading characters are a '!' that negates
 * @param choices what stands between the slashes that every variant has
 */
public record GlobSyntax(String pattern, int negations, List<SegmentChoice> choices) {
  /**
   * What may stand between two slashes. Each variant is one segment, or more where braces hold a
   * slash.
   */
  public record SegmentChoice(List<List<SegmentSyntax>> variants) {}

  public boolean negated() {
    return negations % 2 == 1;
  }

  /** Whether it is one path: no negation, no wildcard and no braces that expand. */
  public boolean isLiteral() {
    return negations == 0
        && choices.stream()
            .allMatch(
                choice ->
                    choice.variants.size() == 1
                        && choice.variants.get(0).stream()
                            .noneMatch(segment -> segment.wildcards() > 0 || segment.hasBraces()));
  }

  /** Returns the glob for all that lies below the variants that are a name without wildcards. */
  public Optional<GlobSyntax> belowLiteralVariants() {
    List<SegmentChoice> literal = new ArrayList<>();
    for (SegmentChoice choice : choices) {
      List<List<SegmentSyntax>> variants = new ArrayList<>();
      for (List<SegmentSyntax> variant : choice.variants) {
        // The empty pattern names nothing, but with a slash behind it would name the top.
        boolean isWhole = choices.size() == 1 && variant.size() == 1;
        List<SegmentSyntax> segments =
            variant.stream()
                .map(SegmentSyntax::literal)
                .map(segment -> isWhole ? segment.flatMap(SegmentSyntax::notEmpty) : segment)
                .flatMap(Optional::stream)
                .toList();
        if (segments.size() == variant.size()) {
          variants.add(segments);
        }
      }
      if (variants.isEmpty()) {
        return Optional.empty();
      }
      literal.add(new SegmentChoice(variants));
    }
    literal.add(new SegmentChoice(List.of(List.of(SegmentSyntax.GLOBSTAR))));
    return Optional.of(new GlobSyntax(pattern, negations, literal));
  }
}
