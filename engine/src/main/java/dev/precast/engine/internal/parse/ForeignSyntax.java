package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.PatternError;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the parts of strict braces and globs that look like another tool's syntax, and would mean
 * something else here. The error is on the first such part, and its fix mends them all.
 */
public final class ForeignSyntax {
  /** A list with groups or brackets in it is no token, so that its choices are searched too. */
  private static final Pattern TOKEN =
      Pattern.compile(
          """
            \\\\.                           # an escape, so that what it escapes starts no token
          | \\$(?:->)? \\{ [^{}\\\\]*+ }    # braces after a dollar
          | \\{ [^{},\\\\]*+ }              # braces without a comma
          | \\{ [^{}\\\\\\[$]*+ }           # a plain list
          | \\[ [^\\[\\]{}\\\\]*+ ]         # a bracket
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final Pattern SEQUENCE =
      Pattern.compile("-?\\d+\\.\\.-?\\d+|[a-zA-Z]\\.\\.[a-zA-Z]");
  private static final Pattern DASHED =
      Pattern.compile("\\{(?:\\d{1,18}-\\d{1,18}|[a-z]-[a-z]|[A-Z]-[A-Z])}");
  private static final Pattern LIST_ITEM = Pattern.compile(" *+(['\"]?)([\\w-]++)\\1 *+");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\*?[A-Za-z_][\\w-]*+(?::.*)?}");

  /**
   * A part of a pattern.
   *
   * @param meant what to write for it
   * @param kept the spelling that makes it plain text
   */
  private record Slip(PatternError error, int start, int end, String meant, String kept) {}

  private final String pattern;
  private final boolean isGlob;
  private final List<Slip> slips = new ArrayList<>();
  private boolean hasPlaceholder;

  private ForeignSyntax(String pattern, boolean isGlob) {
    this.pattern = pattern;
    this.isGlob = isGlob;
    Matcher token = TOKEN.matcher(pattern);
    while (token.find()) {
      Slip slip = slipIn(token.group(), token.start(), token.end());
      if (slip != null) {
        slips.add(slip);
      }
    }
  }

  static void checkBraces(String pattern) {
    Backslashes.checkBraces(pattern);
    new ForeignSyntax(pattern, /* isGlob= */ false).check();
  }

  public static void checkGlob(String pattern, boolean hasBraces) {
    Backslashes.checkGlob(pattern);
    if (hasBraces) {
      new ForeignSyntax(pattern, /* isGlob= */ true).check();
    }
  }

  private void check() {
    if (slips.isEmpty()) {
      return;
    }
    Slip first = slips.get(0);
    String meant = rewrite(Slip::meant);
    boolean isHostList =
        first.error != PatternError.BLANK_IN_LIST
            && first.error != PatternError.PLACEHOLDER_IN_GLOB
            && first.error != PatternError.SINGLE_CHOICE;
    throw first.error.at(
        pattern,
        first.start,
        pattern.substring(first.start, first.end),
        isHostList ? HostRanges.inOneList(meant) : meant,
        rewrite(Slip::kept));
  }

  private String rewrite(Function<Slip, String> spelling) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Slip slip : slips) {
      out.append(pattern, done, slip.start).append(spelling.apply(slip));
      done = slip.end;
    }
    return out.append(pattern, done, pattern.length()).toString();
  }

  private @Nullable Slip slipIn(String token, int start, int end) {
    return switch (token.charAt(0)) {
      case '$' -> expression(token, start, end);
      case '[' -> isGlob ? numberBracket(token, start, end) : hostRange(token, start, end);
      case '{' -> token.contains(",") ? list(token, start, end) : group(token, start, end);
      default -> null;
    };
  }

  /** ShardingSphere's {@code ${0..1}}, {@code $->{0..1}} and {@code ${['a', 'b']}}. */
  private static @Nullable Slip expression(String token, int start, int end) {
    String body = token.substring(token.indexOf('{') + 1, token.length() - 1);
    String choices = SEQUENCE.matcher(body).matches() ? body : groovyList(body);
    if (choices == null) {
      return null;
    }
    String meant = "{" + choices + "}";
    return token.startsWith("${")
        ? new Slip(PatternError.DOLLAR_BEFORE_BRACES, start, end, meant, Escapes.add(token, "{},["))
        : new Slip(PatternError.ARROW_BEFORE_BRACES, start, end, meant, "\\$->" + meant);
  }

  private static @Nullable String groovyList(String body) {
    if (!body.startsWith("[") || !body.endsWith("]") || !body.contains(",")) {
      return null;
    }
    StringJoiner choices = new StringJoiner(",");
    for (String item : itemsOf(body)) {
      Matcher word = LIST_ITEM.matcher(item);
      if (!word.matches()) {
        return null;
      }
      choices.add(word.group(2));
    }
    return choices.toString();
  }

  /** Slurm's {@code node[01-10,12]} and Ansible's {@code web[01:10]}, which touch a name. */
  private @Nullable Slip hostRange(String token, int start, int end) {
    // Beside braces, [0-9] and [a-z] are likely to be meant: the values are regexes or globs.
    boolean isClass = token.length() == "[0-9]".length() && token.charAt(2) == '-';
    boolean touchesName =
        (start > 0 && !Character.isWhitespace(pattern.charAt(start - 1)))
            || pattern.startsWith(".", end);
    String braces = HostRanges.asBraces(itemsOf(token));
    return braces == null || !touchesName || (isClass && pattern.contains("{"))
        ? null
        : new Slip(PatternError.RANGE_IN_BRACKETS, start, end, braces, "\\" + token);
  }

  /**
   * In a glob {@code [0-19]} can be meant, but nobody lists a digit twice, as {@code [01-10]} does.
   */
  private static @Nullable Slip numberBracket(String token, int start, int end) {
    String digits = token.replaceAll("\\D", "");
    String braces = HostRanges.asBraces(itemsOf(token));
    return braces == null || digits.chars().distinct().count() == digits.length()
        ? null
        : new Slip(PatternError.NUMBERS_IN_GLOB_BRACKET, start, end, braces, "\\" + token);
  }

  private static @Nullable Slip list(String token, int start, int end) {
    List<String> choices = itemsOf(token);
    if (!BlanksInList.hasSlip(choices)) {
      return null;
    }
    String meant = "{" + BlanksInList.trimmed(choices) + "}";
    String kept = "{" + BlanksInList.escaped(choices) + "}";
    return new Slip(PatternError.BLANK_IN_LIST, start, end, meant, kept);
  }

  /** <code>{1-3}</code>, and in a glob Spring's <code>{id}</code> and <code>*.{java}</code>. */
  private @Nullable Slip group(String token, int start, int end) {
    String kept = Escapes.add(token, "{}");
    if (DASHED.matcher(token).matches()) {
      return new Slip(PatternError.DASH_IN_SEQUENCE, start, end, token.replace("-", ".."), kept);
    }
    if (!isGlob || token.equals("{}") || token.contains("..")) {
      return null;
    }
    boolean isExtension = pattern.startsWith(".", start - 1) && !hasPlaceholder;
    if (PLACEHOLDER.matcher(token).matches() && !isExtension) {
      hasPlaceholder = true;
      String wildcard = token.startsWith("{*") ? "**" : "*";
      return new Slip(PatternError.PLACEHOLDER_IN_GLOB, start, end, wildcard, kept);
    }
    String choice = token.substring(1, token.length() - 1);
    // In [{]*[}] the braces are members of brackets.
    return choice.contains("]")
        ? null
        : new Slip(PatternError.SINGLE_CHOICE, start, end, choice, kept);
  }

  private static List<String> itemsOf(String group) {
    return List.of(group.substring(1, group.length() - 1).split(",", -1));
  }
}
