package tour;

import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.WildcardMatch;

/** A glob and a wildcard for each way in which one is matched. */
public interface Matchers {
  /** Matched by its shape. */
  @GlobMatch java.lang.String SOURCES = "src/**/*.java";

  /** Matched by a table. */
  @GlobMatch(
      value = {"**/*.{gif,tiff}", "!**/@(tmp|old)/**", "icons/!(*.bak)"},
      ignoreCase = true)
  interface Image {}

  /** Too many states for a table. */
  @GlobMatch java.lang.String EXOTIC = "*[ab]????????????????????*(x|y)";

  /** Matched by its shape. */
  @WildcardMatch({"*.internal", "!db*"})
  interface Host {}

  /** Matched by a table. */
  @WildcardMatch(
      value = {"i?-*", "*-a", "*-b", "*-c", "*-d*e"},
      ignoreCase = true)
  interface Tag {}
}
