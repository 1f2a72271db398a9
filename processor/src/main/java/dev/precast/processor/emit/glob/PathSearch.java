package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Method;

/** Writes the searches for names in a path that all ways to match a glob share. */
final class PathSearch {
  private static final String FIND_HIDDEN =
      """
      int dot = $L;
      while (dot > from && text.charAt(dot - 1) != '/') {
        dot = $L;
      }
      return dot;
      """;
  private static final String FIND_DOTS =
      """
      for (int dot = $L; dot >= 0; dot = $L) {
        if (dot == from || text.charAt(dot - 1) == '/') {
          int end = dot + 1 < text.length() && text.charAt(dot + 1) == '.' ? dot + 2 : dot + 1;
          if (end == text.length() || text.charAt(end) == '/') {
            return dot;
          }
        }
      }
      return -1;
      """;

  private final ClassDraft draft;

  /** The variable that holds the path. */
  private final String path;

  PathSearch(ClassDraft draft, String path) {
    this.draft = draft;
    this.path = path;
  }

  /** Returns the declaration of {@code start}. */
  CodeBlock declareStart() {
    String method =
        draft.helper(
            Method.helper("startOfPath", "Skips each leading {@code ./}, with all its slashes.")
                .text()
                .returns(int.class)
                .body(
                    """
                    int at = 0;
                    while (at + 1 < text.length() && text.charAt(at) == '.' && text.charAt(at + 1) == '/') {
                      do {
                        at++;
                      } while (at < text.length() && text.charAt(at) == '/');
                    }
                    return at;
                    """));
    return CodeBlock.of("int start = $L($L);\n", method, path);
  }

  CodeBlock indexOf(Object from, char c) {
    String method =
        draft.helper(
            Method.helper("indexOfChar", "Finds a character from a position on.")
                .text()
                .parameter(int.class, "from")
                .parameter(char.class, "c")
                .returns(int.class)
                .body(
                    """
                    if (text instanceof $1T) {
                      return (($1T) text).indexOf(c, from);
                    }
                    int at = from;
                    while (at < text.length() && text.charAt(at) != c) {
                      at++;
                    }
                    return at < text.length() ? at : -1;
                    """,
                    String.class));
    return CodeBlock.of("$L($L, $L, '$L')", method, path, from, c);
  }

  CodeBlock startOfName(Object from, Object end) {
    String method =
        draft.helper(
            Method.helper("startOfName", "Goes back to the start of a name.")
                .text()
                .parameter(int.class, "from")
                .parameter(int.class, "end")
                .returns(int.class)
                .body(
                    """
                    for (int at = end - 1; at >= from; at--) {
                      if (text.charAt(at) == '/') {
                        return at + 1;
                      }
                    }
                    return from;
                    """));
    return CodeBlock.of("$L($L, $L, $L)", method, path, from, end);
  }

  /**
   * Returns the position of the first name that wildcards skip, or -1. The search is for dots, of
   * which a path has far fewer than slashes.
   */
  CodeBlock skippedName(SkippedNames skipped, Object from) {
    boolean hidden = skipped == SkippedNames.HIDDEN;
    String summary =
        hidden
            ? "Finds a name that starts with a dot, which wildcards skip."
            : "Finds a name that is one or two dots, which no wildcard matches.";
    PathSearch inText = new PathSearch(draft, "text");
    String method =
        draft.helper(
            hidden ? "indexOfHiddenName" : "indexOfDotsName",
            name ->
                Method.helper(name, summary)
                    .text()
                    .parameter(int.class, "from")
                    .returns(int.class)
                    .body(
                        hidden ? FIND_HIDDEN : FIND_DOTS,
                        inText.indexOf("from", '.'),
                        inText.indexOf("dot + 1", '.')));
    return CodeBlock.of("$L($L, $L)", method, path, from);
  }
}
