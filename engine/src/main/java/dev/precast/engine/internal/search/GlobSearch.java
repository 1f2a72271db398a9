package dev.precast.engine.internal.search;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a short list of {@link SimpleGlob}s, from the last to the first. Immutable. */
public final class GlobSearch {
  private final SimpleGlobMatcher glob;
  private final boolean negated;
  private final @Nullable GlobSearch earlier;

  private GlobSearch(SimpleGlobMatcher glob, boolean negated, @Nullable GlobSearch earlier) {
    this.glob = glob;
    this.negated = negated;
    this.earlier = earlier;
  }

  /** Returns null if the patterns, which have these syntax trees, need an automaton. */
  public static @Nullable GlobSearch of(
      List<String> patterns, List<GlobSyntax> trees, GlobOptions options) {
    if (!Searchable.test(patterns)) {
      return null;
    }
    GlobSearch search = null;
    for (GlobSyntax tree : trees) {
      SimpleGlob glob = SimpleGlob.of(tree, options);
      if (glob == null) {
        return null;
      }
      search = new GlobSearch(new SimpleGlobMatcher(glob), tree.negated(), search);
    }
    return search;
  }

  public boolean matches(String path) {
    if (path.isEmpty()) {
      return false;
    }
    int start = path.charAt(0) == '.' ? afterLeadingDots(path) : 0;
    for (GlobSearch each = this; ; each = each.earlier) {
      if (start < path.length() && each.glob.matches(path, start)) {
        return !each.negated;
      }
      if (each.earlier == null) {
        // A list that opens with a negation starts from everything.
        return each.negated;
      }
    }
  }

  private static int afterLeadingDots(String path) {
    int start = 0;
    while (path.startsWith("./", start)) {
      start += 2;
      while (path.startsWith("/", start)) {
        start++;
      }
    }
    return start;
  }
}
