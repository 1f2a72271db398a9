package dev.precast.engine.internal.template.syntax;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.Brackets;
import dev.precast.engine.internal.parse.Backslashes;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.parse.Sequences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a template by recursive descent. A group that starts with a name and a colon is a field.
 * For the others, {@link GroupScanner} decides.
 */
public final class TemplateParser {
  static final Pattern RANGE =
      Pattern.compile("(?:[-+]?[0-9]++(?:\\.[0-9]++)?)?\\.\\.(?:[-+]?[0-9]++(?:\\.[0-9]++)?)?");

  private static final Pattern CONSTANT =
      Pattern.compile("=(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)(?=[,;}])");

  /** Where a run of nodes stands, which decides what ends it and what it must not hold. */
  private enum Place {
    TOP("", ""),
    CHOICE(",}", ""),
    SPEC(",;}", ":*["),
    /** A separator, or the spec of a map. */
    OPTION(";}", "");

    final String ends;
    final String refused;

    Place(String ends, String refused) {
      this.ends = ends;
      this.refused = refused;
    }
  }

  private final String pattern;

  private final Set<String> maps;
  private final Set<String> listed;
  private @Nullable Brackets brackets;

  /** The constants that the current spec has named, or null unless it can have labels. */
  private @Nullable Map<Integer, String> constants;

  private String fieldName = "";
  private int at;
  private int depth;

  /** The index of the first option among the texts of the current list, or -1. */
  private int optionInList = -1;

  private TemplateParser(String pattern, Set<String> maps, Set<String> listed) {
    this.listed = listed;
    this.pattern = pattern;
    this.maps = maps;
  }

  /**
   * Returns the syntax tree of a template.
   *
   * @param maps the names of the fields whose spec holds fields
   * @param listed those of the enums and booleans; in a map, as in {@code units.key}
   */
  public static List<Syntax> parse(String pattern, Set<String> maps, Set<String> listed) {
    Checks.length(pattern);
    for (int i = 0; i < pattern.length(); i += Character.charCount(pattern.codePointAt(i))) {
      if (CharSet.SURROGATES.contains(pattern.codePointAt(i))) {
        throw TemplateError.HALF_CHARACTER.at(new Source(pattern, i));
      }
    }
    List<Syntax> nodes = new TemplateParser(pattern, maps, listed).parseRun(Place.TOP);
    checkNames(nodes, new HashSet<>());
    return nodes;
  }

  /** Refuses a name that one text could have twice, and adds the names to those before. */
  private static void checkNames(List<Syntax> nodes, Set<String> before) {
    for (Syntax node : nodes) {
      if (node instanceof Syntax.Choices list) {
        Set<String> all = new HashSet<>();
        for (List<Syntax> choice : list.choices()) {
          checkNames(choice, before);
          for (Syntax.Field field : Syntax.namedFields(choice)) {
            before.remove(field.name());
            all.add(field.name());
          }
        }
        before.addAll(all);
      } else if (node instanceof Syntax.Field field
          && !field.name().isEmpty()
          && !before.add(field.name())) {
        throw TemplateError.DUPLICATE_FIELD.at(field.source(), field.name());
      }
    }
  }

  private List<Syntax> parseRun(Place place) {
    List<Syntax> nodes = new ArrayList<>();
    while (!endsRun(place)) {
      nodes.add(is('{') ? parseGroup() : parseText(place));
    }
    return nodes;
  }

  private boolean endsRun(Place place) {
    return at == pattern.length()
        || place.ends.indexOf(pattern.charAt(at)) >= 0
        || (place == Place.SPEC && constantHere() != null);
  }

  private @Nullable String constantHere() {
    Matcher constant =
        constants != null && is('=')
            ? CONSTANT.matcher(pattern).region(at, pattern.length())
            : null;
    return constant != null && constant.lookingAt() ? constant.group(1) : null;
  }

  private Syntax parseText(Place place) {
    int start = at;
    while (!endsRun(place) && !is('{')) {
      if (place.refused.indexOf(pattern.charAt(at)) >= 0 && !fieldName.isEmpty()) {
        throw TemplateError.BAD_FIELD.at(
            new Source(pattern, at),
            fieldName,
            "lists values, among which a '" + pattern.charAt(at) + "' is likely a mistake",
            "Write \\"
                + pattern.charAt(at)
                + " for the character itself. A star or a bracket needs braces of its own, and a"
                + " list without a name needs a backslash before its first ':'.");
      }
      if (is('\\') && Backslashes.isLost(pattern, at)) {
        throw Backslashes.refusalInTemplate(pattern, at);
      }
      if (place == Place.CHOICE && optionInList < 0 && GroupScanner.isOption(pattern, at)) {
        optionInList = at;
      }
      at = Math.min(at + (is('\\') ? 2 : 1), pattern.length());
    }
    return new Syntax.Text(
        Escapes.remove(pattern.substring(start, at)), new Source(pattern, start));
  }

  private Syntax parseGroup() {
    Source open = new Source(pattern, at);
    Checks.nesting(pattern, at, ++depth);
    int nameEnd = GroupScanner.afterName(pattern, at + 1);
    String name = pattern.substring(at + 1, nameEnd);
    char next = nameEnd < pattern.length() && !name.isEmpty() ? pattern.charAt(nameEnd) : '{';
    boolean isNamed = next == ':' || next == '}';
    Syntax group =
        !isNamed && GroupScanner.isList(pattern, at)
            ? parseList(open)
            : parseField(isNamed || next == ';' ? name : "", open);
    depth--;
    return group;
  }

  private Syntax parseList(Source open) {
    int outerOption = optionInList;
    optionInList = -1;
    at++;
    List<List<Syntax>> choices = parseChoices(Place.CHOICE, open);
    optionInList = outerOption;
    return new Syntax.Choices(choices, pattern.substring(open.offset(), ++at), open);
  }

  /** Stops at what ends the last choice. */
  private List<List<Syntax>> parseChoices(Place place, Source open) {
    List<List<Syntax>> choices = new ArrayList<>();
    List<Integer> borders = new ArrayList<>(List.of(at - 1));
    do {
      choices.add(parseRun(place));
      String constant = constantHere();
      if (constants != null && constant != null && skip("=" + constant)) {
        constants.put(choices.size() - 1, constant);
      }
      checkClosed(open);
      borders.add(at);
    } while (skip(","));
    ListChecks checks = new ListChecks(pattern, borders);
    if (place == Place.CHOICE) {
      boolean hasNames = choices.stream().anyMatch(each -> !Syntax.namedFields(each).isEmpty());
      checks.checkGroup(hasNames ? -1 : optionInList);
    }
    if (choices.size() > 1) {
      checks.checkChoices();
    }
    return choices;
  }

  private Syntax parseField(String name, Source open) {
    String outerName = fieldName;
    Map<Integer, String> outerConstants = constants;
    constants =
        listed.contains(maps.contains(outerName) ? outerName + "." + name : name)
            ? new HashMap<>()
            : null;
    fieldName = name;
    at += "{".length() + name.length();
    Spec spec = new Spec.Absent();
    if (name.isEmpty() || is(':')) {
      at += name.isEmpty() ? 0 : 1;
      spec = maps.contains(name) ? parseEntry(open) : parseSpec(open);
    }
    int optionsAt = at;
    if (name.isEmpty() && spec instanceof Spec.Pieces pieces) {
      checkIsSpec(pieces, open);
    }
    if (spec instanceof Spec.Pieces pieces && !maps.contains(name)) {
      checkHasNoNames(pieces.choices());
    }
    FieldOptions options = new FieldOptions();
    while (is(';')) {
      parseOption(options, open);
    }
    checkClosed(open);
    fieldName = outerName;
    constants = outerConstants;
    return new Syntax.Field(
        name, spec, options, pattern.substring(open.offset(), ++at), open, optionsAt);
  }

  private void parseOption(FieldOptions options, Source open) {
    Source start = new Source(pattern, ++at);
    List<List<Syntax>> value = List.of();
    if (skip("separator=")) {
      value = List.of(parseRun(Place.OPTION));
    } else if (skip("except=")) {
      value = parseChoices(Place.SPEC, open);
    }
    checkHasNoNames(value);
    while (at < pattern.length() && !is(';') && !is('}')) {
      at = Math.min(at + (is('\\') ? 2 : 1), pattern.length());
    }
    options.add(pattern.substring(start.offset(), at), value, start);
  }

  private Spec parseSpec(Source open) {
    int start = at;
    for (String stars : List.of("*", "**")) {
      if (endsSpec(start + stars.length()) && skip(stars)) {
        return new Spec.Stars(stars);
      }
    }
    if (is('[')) {
      return parseBracket(open);
    }
    List<List<Syntax>> choices = parseChoices(Place.SPEC, open);
    return new Spec.Pieces(
        choices,
        pattern.substring(start, at),
        new Source(pattern, start),
        constants == null ? Map.of() : Map.copyOf(constants));
  }

  private Spec parseEntry(Source open) {
    int start = at;
    List<Syntax> nodes = parseRun(Place.OPTION);
    checkClosed(open);
    checkNames(nodes, new HashSet<>());
    return new Spec.Pieces(
        List.of(nodes), pattern.substring(start, at), new Source(pattern, start));
  }

  private Spec parseBracket(Source open) {
    int start = at;
    if (brackets == null) {
      brackets = new Brackets(pattern);
    }
    Brackets.Read bracket =
        GroupScanner.isClosed(pattern, start) ? brackets.at(start).orElse(null) : null;
    if (bracket == null) {
      throw PatternError.UNCLOSED_BRACKET.at(pattern, start);
    }
    at = bracket.end();
    if (!endsSpec(at)) {
      throw TemplateError.BAD_FIELD.at(
          new Source(pattern, at),
          fieldName.isEmpty() ? pattern.substring(open.offset(), at) + "}" : fieldName,
          "goes on after its bracket",
          "A bracket alone matches one or more characters. Give a count as an option, as in"
              + " [a-z];length=2..8, or give each part braces, as in {[A-Z];length=1}{[a-z]}.");
    }
    return new Spec.Bracket(bracket.members(), pattern.substring(start, at));
  }

  /** Refuses a group without a name that is more likely a misspelt field or sequence. */
  private void checkIsSpec(Spec.Pieces spec, Source open) {
    List<Syntax> nodes = spec.choices().get(0);
    String inside = spec.written();
    boolean hasGroup = false;
    boolean isMisspelt = !Syntax.namedFields(nodes).isEmpty();
    for (Syntax node : nodes) {
      hasGroup |= !(node instanceof Syntax.Text);
      isMisspelt |= node instanceof Syntax.Text text && hasBareRefused(text);
    }
    boolean isRange =
        RANGE.matcher(inside).matches()
            || Sequences.parse(inside) != null
            || (is(';') && inside.contains(".."));
    if (isMisspelt || !(hasGroup || isRange)) {
      int close = pattern.indexOf('}', at);
      String written = pattern.substring(open.offset(), close < 0 ? pattern.length() : close + 1);
      throw inside.contains("..") && !isMisspelt
          ? PatternError.BROKEN_SEQUENCE.at(open, written)
          : TemplateError.NOT_A_FIELD.at(open, written);
    }
  }

  private boolean hasBareRefused(Syntax.Text text) {
    for (int i = text.source().offset(); i < at && pattern.charAt(i) != '{'; i++) {
      if (pattern.charAt(i) == '\\') {
        i++;
      } else if (Place.SPEC.refused.indexOf(pattern.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static void checkHasNoNames(List<List<Syntax>> choices) {
    for (List<Syntax> choice : choices) {
      List<Syntax.Field> fields = Syntax.namedFields(choice);
      if (!fields.isEmpty()) {
        throw TemplateError.FIELD_IN_FIELD.at(fields.get(0).source(), fields.get(0).name());
      }
    }
  }

  private boolean endsSpec(int index) {
    return index >= pattern.length() || ";}".indexOf(pattern.charAt(index)) >= 0;
  }

  private boolean is(char c) {
    return at < pattern.length() && pattern.charAt(at) == c;
  }

  private boolean skip(String word) {
    boolean isThere = pattern.startsWith(word, at);
    at += isThere ? word.length() : 0;
    return isThere;
  }

  private void checkClosed(Source open) {
    if (at == pattern.length()) {
      throw PatternError.UNCLOSED_BRACE.at(open, pattern + "}");
    }
  }
}
