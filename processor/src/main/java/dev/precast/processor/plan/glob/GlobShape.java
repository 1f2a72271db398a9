package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.search.SimpleGlob;
import dev.precast.engine.internal.search.SkippedNames;
import java.util.Optional;

/** A glob that plain code can match, with one search for the names that wildcards skip. */
public sealed interface GlobShape permits GlobShape.Simple, NamesShape {
  int MOST_SEGMENTS = 32;

  /** A glob that the engine, too, matches by string searches. */
  record Simple(String prefix, boolean hasGlobstar, SkippedNames skipped, SimpleGlob glob)
      implements GlobShape {}

  /** Returns the literal directories that the glob starts with, each with its slash. */
  String prefix();

  /** Whether a globstar follows the prefix. */
  boolean hasGlobstar();

  SkippedNames skipped();

  /** Whether the prefix and the globstar alone tell which directories may hold a match. */
  default boolean hasPlainDirectories() {
    return !(this instanceof NamesShape last) || hasGlobstar() || last.names().size() == 1;
  }

  /** Returns the shape of a glob, if it has one. */
  static Optional<GlobShape> of(GlobPattern pattern) {
    GlobOptions options = pattern.options();
    SimpleGlob simple = SimpleGlob.of(pattern.syntax(), options);
    if (simple != null) {
      return Optional.of(
          new Simple(simple.prefix(), simple.hasGlobstar(), simple.skipped(), simple));
    }
    boolean isBase = options.has(Flag.MATCH_BASE) && pattern.choices().size() == 1;
    return pattern
        .variants(MOST_SEGMENTS)
        .filter(rows -> rows.size() == 1 && !isBase && !options.has(Flag.IGNORE_CASE))
        .map(rows -> NamesShape.of(rows.get(0), SkippedNames.under(options)));
  }
}
