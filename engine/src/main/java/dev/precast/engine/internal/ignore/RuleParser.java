package dev.precast.engine.internal.ignore;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.Optional;

/**
 * Turns one line of an ignore file into a rule that accepts the paths that it ignores.
 *
 * <p>The line {@code tmp?/} has no slash before its last, so it holds at any depth. It becomes
 * {@link #DIRECTORIES}, the text {@code tmp}, {@link #ONE_BYTE} and the {@link #DIRECTORY_MARK}.
 */
final class RuleParser {
  /** Follows the path of a directory. It is no byte, so no wildcard matches it. */
  static final char DIRECTORY_MARK = 0x100;

  private static final CharSet BYTES = CharSet.range(0, 0xff);
  private static final CharSet NAME_BYTES = BYTES.minus(CharSet.of('/'));

  // All rules use the same instances, which is how an automaton finds what they have in common.
  private static final Expr ONE_BYTE = new Expr.Chars(NAME_BYTES);
  private static final Expr STAR = Expr.zeroOrMore(ONE_BYTE);
  private static final Expr ANYTHING = Expr.zeroOrMore(new Expr.Chars(BYTES));
  private static final Expr DIRECTORIES = Expr.optional(Expr.concat(ANYTHING, new Expr.Text("/")));
  private static final Expr DIRECTORY = new Expr.Text(String.valueOf(DIRECTORY_MARK));
  private static final Expr ANY_TYPE = Expr.optional(DIRECTORY);

  private RuleParser() {}

  /** Returns nothing for a comment, a blank line and a rule that is malformed. */
  static Optional<Rule> parse(String line) {
    if (line.startsWith("#")) {
      return Optional.empty();
    }
    String pattern = withoutTrailingSpaces(withoutSuffix(line, "\r"));
    boolean negated = pattern.startsWith("!");
    boolean directoryOnly = pattern.endsWith("/");
    pattern = withoutSuffix(pattern.substring(negated ? 1 : 0), "/");
    boolean anchored = pattern.contains("/");
    Expr body = wildcards(pattern.substring(pattern.startsWith("/") ? 1 : 0), anchored);
    if (body.isEmptyText() || body.isNothing()) {
      return Optional.empty();
    }
    Expr paths =
        Expr.concat(
            anchored ? Expr.Text.EMPTY : DIRECTORIES, body, directoryOnly ? DIRECTORY : ANY_TYPE);
    return Optional.of(new Rule(paths, negated ? Rule.Effect.REJECT : Rule.Effect.ACCEPT));
  }

  private static Expr wildcards(String pattern, boolean anchored) {
    ConcatBuilder expr = new ConcatBuilder();
    for (int i = 0; i < pattern.length(); ) {
      char c = pattern.charAt(i);
      if (c == '*') {
        int end = endOfStars(pattern, i);
        // As gitignore(5) says, stars that follow other characters of a name are one plain star.
        boolean globstar = anchored && end - i > 1 && (i == 0 || pattern.charAt(i - 1) == '/');
        if (globstar && pattern.startsWith("/", end)) {
          expr.add(DIRECTORIES);
          end++;
        } else {
          boolean endsName = end == pattern.length() || pattern.startsWith("\\/", end);
          expr.add(globstar && endsName ? ANYTHING : STAR);
        }
        i = end;
      } else if (c == '[') {
        Bracket bracket = Bracket.parse(pattern, i);
        CharSet bytes = bracket.bytes().intersection(NAME_BYTES);
        if (bytes.isEmpty()) {
          return Expr.Choice.NOTHING;
        }
        expr.add(Expr.oneOf(bytes));
        i = bracket.end();
      } else if (c == '?') {
        expr.add(ONE_BYTE);
        i++;
      } else {
        i += c == '\\' ? 1 : 0;
        if (i == pattern.length()) {
          return Expr.Choice.NOTHING;
        }
        expr.add(new Expr.Text(pattern.substring(i, ++i)));
      }
    }
    return expr.build();
  }

  private static int endOfStars(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) == '*') {
      end++;
    }
    return end;
  }

  private static String withoutTrailingSpaces(String line) {
    int kept = 0;
    for (int i = 0; i < line.length(); ) {
      char c = line.charAt(i);
      i = Math.min(line.length(), i + (c == '\\' ? 2 : 1));
      kept = c == ' ' ? kept : i;
    }
    return line.substring(0, kept);
  }

  private static String withoutSuffix(String text, String suffix) {
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }
}
