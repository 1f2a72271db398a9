package dev.precast.processor.read;

import dev.precast.engine.internal.error.Source;
import dev.precast.processor.report.AnnotationNote;
import dev.precast.processor.report.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Notes the parts of a pattern that look like another tool's syntax, and mean something else here.
 */
final class ForeignSyntax {
  /** A list is no token, so that its choices are searched too. */
  private static final Pattern TOKEN =
      Pattern.compile(
          """
            \\\\.                           # an escape, so that what it escapes starts no token
          | \\$(?:->)? \\{ [^{}\\\\]*+ }    # braces after a dollar
          | \\{ [^{},]*+ }                  # braces without a comma
          | \\[ [^\\[\\]{}\\\\]*+ ]         # a bracket
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final Pattern SEQUENCE =
      Pattern.compile("-?\\d+\\.\\.-?\\d+|[a-zA-Z]\\.\\.[a-zA-Z]");
  private static final Pattern LIST_ITEM = Pattern.compile(" *+(['\"]?)([\\w-]++)\\1 *+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern NUMBER_RANGE =
      Pattern.compile("(\\d{1,18})[-:](\\d{1,18})(?::([1-9]\\d{0,17}))?");
  private static final Pattern LETTER_RANGE = Pattern.compile("[a-z][-:][a-z]|[A-Z][-:][A-Z]");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\*?[A-Za-z_][\\w-]*+(?::.*)?}");

  /** A part of a pattern, and what to write for it. */
  private record Slip(AnnotationNote note, int start, int end, String mended) {}

  /** Returns the slip that a token is, if any. */
  private interface Check {
    Optional<Slip> of(String pattern, Matcher token);
  }

  private ForeignSyntax() {}

  static void noteInBraces(List<WrittenText> patterns, Findings findings) {
    note(patterns, List.of(ForeignSyntax::expression, ForeignSyntax::hostRange), findings);
  }

  static void noteInGlobs(List<WrittenText> patterns, Findings findings) {
    note(patterns, List.of(ForeignSyntax::expression, ForeignSyntax::numberBracket), findings);
  }

  /**
   * A switch often routes requests, where other tools write {@code {id}}. A file can have that
   * name.
   */
  static void noteInRoutes(List<WrittenText> globs, Findings findings) {
    note(
        globs,
        List.of(
            ForeignSyntax::expression, ForeignSyntax::numberBracket, ForeignSyntax::placeholder),
        findings);
  }

  /** A pattern gets one note, on its first slip, with a fix that mends them all. */
  private static void note(List<WrittenText> patterns, List<Check> checks, Findings findings) {
    for (WrittenText written : patterns) {
      String pattern = written.text();
      List<Slip> slips = new ArrayList<>();
      Matcher token = TOKEN.matcher(pattern);
      while (token.find()) {
        checks.forEach(check -> check.of(pattern, token).ifPresent(slips::add));
      }
      if (!slips.isEmpty()) {
        Slip first = slips.get(0);
        String part = pattern.substring(first.start, first.end);
        findings.add(
            first.note.at(
                written.location(), new Source(pattern, first.start), part, mend(pattern, slips)));
      }
    }
  }

  private static String mend(String pattern, List<Slip> slips) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Slip slip : slips) {
      out.append(pattern, done, slip.start).append(slip.mended);
      done = slip.end;
    }
    return out.append(pattern, done, pattern.length()).toString();
  }

  /** ShardingSphere's {@code ${0..1}}, {@code $->{0..1}} and {@code ${['a', 'b']}}. */
  private static Optional<Slip> expression(String pattern, Matcher token) {
    String text = token.group();
    if (!text.startsWith("$")) {
      return Optional.empty();
    }
    String body = text.substring(text.indexOf('{') + 1, text.length() - 1);
    AnnotationNote note =
        text.startsWith("${")
            ? AnnotationNote.DOLLAR_BEFORE_BRACES
            : AnnotationNote.ARROW_BEFORE_BRACES;
    Optional<String> choices =
        SEQUENCE.matcher(body).matches() ? Optional.of(body) : groovyList(body);
    return choices.map(each -> new Slip(note, token.start(), token.end(), "{" + each + "}"));
  }

  private static Optional<String> groovyList(String body) {
    if (!body.startsWith("[") || !body.endsWith("]") || !body.contains(",")) {
      return Optional.empty();
    }
    StringJoiner choices = new StringJoiner(",");
    for (String item : itemsOf(body)) {
      Matcher word = LIST_ITEM.matcher(item);
      if (!word.matches()) {
        return Optional.empty();
      }
      choices.add(word.group(2));
    }
    return Optional.of(choices.toString());
  }

  /** Slurm's {@code node[01-10,12]} and Ansible's {@code web[01:10]}, which touch a name. */
  private static Optional<Slip> hostRange(String pattern, Matcher token) {
    String text = token.group();
    // Beside braces, [0-9] and [a-z] are likely to be meant: the values are regexes or globs.
    boolean isClass = text.length() == "[0-9]".length() && text.charAt(2) == '-';
    if (!touchesName(pattern, token) || (isClass && pattern.contains("{"))) {
      return Optional.empty();
    }
    return asBraces(text)
        .map(
            braces ->
                new Slip(AnnotationNote.RANGE_IN_BRACKETS, token.start(), token.end(), braces));
  }

  /**
   * In a glob {@code [0-19]} can be meant, but nobody lists a digit twice, as {@code [01-10]} does.
   */
  private static Optional<Slip> numberBracket(String pattern, Matcher token) {
    String digits = token.group().replaceAll("\\D", "");
    if (digits.chars().distinct().count() == digits.length()) {
      return Optional.empty();
    }
    return asBraces(token.group())
        .map(
            braces ->
                new Slip(
                    AnnotationNote.NUMBERS_IN_GLOB_BRACKET, token.start(), token.end(), braces));
  }

  /** The {@code {id}}, {@code {id:[0-9]+}} and {@code {*rest}} of Spring and JAX-RS. */
  private static Optional<Slip> placeholder(String pattern, Matcher token) {
    String text = token.group();
    String wildcard = text.startsWith("{*") ? "**" : "*";
    return PLACEHOLDER.matcher(text).matches()
        ? Optional.of(
            new Slip(AnnotationNote.PLACEHOLDER_IN_GLOB, token.start(), token.end(), wildcard))
        : Optional.empty();
  }

  /** Returns the braces for a bracket of ranges and numbers, of which at least one is a range. */
  private static Optional<String> asBraces(String bracket) {
    if (!bracket.startsWith("[")) {
      return Optional.empty();
    }
    List<String> choices = new ArrayList<>();
    for (String item : itemsOf(bracket)) {
      Optional<String> choice =
          NUMBER.matcher(item).matches() ? Optional.of(item) : asSequence(item);
      if (choice.isEmpty()) {
        return choice;
      }
      choices.add(choice.get());
    }
    String joined = String.join(",", choices);
    return Optional.of(choices.size() == 1 ? joined : "{" + joined + "}")
        .filter(braces -> braces.contains(".."));
  }

  /** Only a range that ascends counts, which leaves out the likes of {@code [2024-01]}. */
  private static Optional<String> asSequence(String range) {
    Matcher numbers = NUMBER_RANGE.matcher(range);
    boolean ascends =
        numbers.matches()
            ? Long.parseLong(numbers.group(1)) < Long.parseLong(numbers.group(2))
            : LETTER_RANGE.matcher(range).matches() && range.charAt(0) < range.charAt(2);
    return ascends ? Optional.of("{" + range.replaceAll("[-:]", "..") + "}") : Optional.empty();
  }

  private static List<String> itemsOf(String bracket) {
    return List.of(bracket.substring(1, bracket.length() - 1).split(",", -1));
  }

  private static boolean touchesName(String pattern, Matcher token) {
    return (token.start() > 0 && !Character.isWhitespace(pattern.charAt(token.start() - 1)))
        || pattern.startsWith(".", token.end());
  }
}
