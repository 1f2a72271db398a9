package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobParser;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;

/** Reads the globs of one list, which share a budget. Not thread-safe. */
public final class GlobReader {
  private final GlobOptions options;
  private final GlobParser parser;

  public GlobReader(GlobOptions options) {
    this.options = options;
    this.parser = new GlobParser(options);
  }

  /** Takes the text to its syntax tree, and the tree to expressions. */
  public GlobPattern read(String pattern) {
    GlobSyntax syntax = parser.parse(pattern);
    return GlobPattern.of(syntax, options);
  }
}
