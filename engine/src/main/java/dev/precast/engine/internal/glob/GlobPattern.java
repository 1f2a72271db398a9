package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One parsed glob.
 *
 * @param options those it was read with; a negated pattern always has {@code DOT}
 * @param steps its pieces between the slashes that every spelling has
 */
public record GlobPattern(
    boolean negated, GlobOptions options, List<Step> steps, int wildcards, Source source) {
  /** The spellings of one piece. Each is one segment, or more where braces hold a slash. */
  public record Step(List<List<Segment>> spellings) {}

  public static GlobPattern parse(String pattern, GlobOptions given) {
    Checks.length(pattern);
    int start = negationsOf(pattern, given);
    boolean negated = start % 2 == 1;
    GlobOptions options = negated ? given.with(Flag.DOT) : given;
    BraceResolver braces = new BraceResolver(pattern, options);
    SegmentParser parser = new SegmentParser(pattern, options);
    List<List<Token>> pieces =
        braces.independentPieces(Tokenizer.tokenize(pattern, start, options));
    List<Step> steps = new ArrayList<>();
    for (List<Token> piece : pieces) {
      List<List<Segment>> spellings = new ArrayList<>();
      for (Layout spelling : braces.spellings(piece)) {
        List<Segment> segments = new ArrayList<>();
        for (List<Token> tokens : spelling.splitAtSlashes()) {
          segments.add(parser.parse(tokens));
        }
        spellings.add(segments);
      }
      steps.add(new Step(spellings));
    }
    return new GlobPattern(negated, options, steps, parser.wildcards(), Source.of(pattern));
  }

  /** Returns how many of the leading characters are a '!' that negates. */
  public static int negationsOf(String pattern, GlobOptions options) {
    int count = 0;
    while (pattern.startsWith("!", count)
        && (options.has(Flag.NO_EXTGLOB) || !pattern.startsWith("!(", count))) {
      count++;
    }
    return count;
  }

  /** Returns the segments of each spelling of the whole pattern, unless there are too many. */
  public Optional<List<List<Segment>>> spellings(int mostSegments) {
    List<List<Segment>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    long segments = 0;
    for (Step step : steps) {
      List<List<Segment>> longer = new ArrayList<>();
      for (List<Segment> row : rows) {
        for (List<Segment> spelling : step.spellings) {
          List<Segment> extended = step.spellings.size() == 1 ? row : new ArrayList<>(row);
          segments += spelling.size() + (step.spellings.size() == 1 ? 0 : row.size());
          if (segments > mostSegments) {
            return Optional.empty();
          }
          extended.addAll(spelling);
          longer.add(extended);
        }
      }
      rows = longer;
    }
    return Optional.of(rows);
  }
}
