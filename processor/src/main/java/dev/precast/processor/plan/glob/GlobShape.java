package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.List;
import java.util.Optional;

/** A glob that plain code can match, with one look for the names that wildcards must not match. */
public sealed interface GlobShape permits PathShape, NamesShape {
  int MOST_SEGMENTS = 32;

  /** The names that wildcards do not match. */
  enum Skipped {
    HIDDEN_NAMES,
    DOT_AND_DOT_DOT,
    /** As in an exclusion. */
    NONE;

    static Skipped under(GlobOptions options) {
      if (options.has(Flag.DOT_NAMES)) {
        return NONE;
      }
      return options.has(Flag.DOT) ? DOT_AND_DOT_DOT : HIDDEN_NAMES;
    }
  }

  /** Returns the literal directories that the glob starts with, each with its slash. */
  String prefix();

  PathShape.Depth depth();

  Skipped skipped();

  /** Whether the prefix and the depth alone tell which directories may hold a match. */
  boolean hasPlainDirectories();

  /** Returns the shape of a glob, if it has one. */
  static Optional<GlobShape> of(GlobPattern pattern) {
    GlobOptions options = pattern.options();
    boolean isBase = options.has(Flag.MATCH_BASE) && pattern.choices().size() == 1;
    return pattern
        .variants(MOST_SEGMENTS)
        .filter(rows -> rows.size() == 1 && !isBase && !options.has(Flag.IGNORE_CASE))
        .flatMap(rows -> of(rows.get(0), Skipped.under(options)));
  }

  private static Optional<GlobShape> of(List<Segment> segments, Skipped skipped) {
    GlobShape shape = PathShape.of(segments, skipped);
    return Optional.ofNullable(shape != null ? shape : NamesShape.of(segments, skipped));
  }
}
