package dev.precast.engine.internal.error;

import dev.precast.engine.match.PatternException;

/**
 * Every reason to refuse a user's own regex, or a graph of them. The texts are filled in as those
 * of {@link PatternError} are, and a constant of the same name has the same tag.
 */
public enum RegexError {
  BAD_REGEX("The regex is malformed: %2$s.", "Correct it, or use Pattern.quote for plain text."),
  UNSUPPORTED_REGEX(
      "A node cannot use %2$s, which would change its meaning among other nodes.", "%3$s"),
  GRAPH_CYCLE(
      "The node \"%2$s\" leads back to itself.",
      "Remove one of these edges. To repeat something, use a quantifier inside one node."),
  NESTED_TOO_DEEP("A group is nested %2$s levels deep; the limit is %3$s.", "Flatten the pattern."),
  REGEX_TOO_DEEP(
      "The regex would be nested more than %2$s levels deep, which is the limit. It gets there at"
          + " this node:",
      "Simplify the graph, or call matches or matchesPartially, which need no regex."),
  REGEX_TOO_LONG(
      "The regex would have more than %2$s characters, which is the limit. It gets there at this"
          + " node:",
      "Simplify the graph, or call matches or matchesPartially, which need no regex.");

  private final String cause;
  private final String fix;

  RegexError(String cause, String fix) {
    this.cause = cause;
    this.fix = fix;
  }

  /** Returns the exception for this problem at {@code source}. */
  public PatternException at(Source source, Object... arguments) {
    return Wording.refusal(this, cause, fix, source, arguments);
  }
}
