package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.Brackets;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a template by recursive descent. A group is first read as choices of nodes, and then told
 * apart: <code>{,:{port}}</code> has a field and is an optional part, <code>{a,b}</code> has none
 * and is a list, and <code>{1..3}</code> has one choice, which must be a sequence.
 */
public final class TemplateParser {
  private static final Pattern FIELD_START = Pattern.compile("\\{([A-Za-z][A-Za-z0-9_]*+)[:}]");

  /** Where a run of nodes stands, which decides what ends it and what it must not hold. */
  private enum Place {
    TOP("", ""),
    GROUP(",}", ""),
    SPEC(",;}", ":*["),
    GROUP_IN_SPEC(",}", ":*[");

    final String ends;
    final String refused;

    Place(String ends, String refused) {
      this.ends = ends;
      this.refused = refused;
    }
  }

  private final String pattern;
  private final Matcher fieldStart;
  private final Set<String> names = new HashSet<>();
  private @Nullable Brackets brackets;
  private String fieldName = "";
  private int at;
  private int depth;

  private TemplateParser(String pattern) {
    this.pattern = pattern;
    this.fieldStart = FIELD_START.matcher(pattern);
  }

  public static TemplateSyntax parse(String pattern) {
    Checks.length(pattern);
    for (int i = 0; i < pattern.length(); i += Character.charCount(pattern.codePointAt(i))) {
      if (CharSet.SURROGATES.contains(pattern.codePointAt(i))) {
        throw TemplateError.HALF_CHARACTER.at(new Source(pattern, i));
      }
    }
    return new TemplateSyntax(pattern, new TemplateParser(pattern).parseRun(Place.TOP));
  }

  private List<TemplateNode> parseRun(Place place) {
    List<TemplateNode> nodes = new ArrayList<>();
    while (at < pattern.length() && place.ends.indexOf(pattern.charAt(at)) < 0) {
      nodes.add(pattern.charAt(at) == '{' ? parseGroup(place) : parseText(place));
    }
    return nodes;
  }

  private TemplateNode parseText(Place place) {
    int start = at;
    while (at < pattern.length() && !is('{') && place.ends.indexOf(pattern.charAt(at)) < 0) {
      if (place.refused.indexOf(pattern.charAt(at)) >= 0) {
        throw TemplateError.BAD_FIELD.at(
            new Source(pattern, at),
            fieldName,
            "lists values, among which a '" + pattern.charAt(at) + "' is likely a mistake",
            "Write \\"
                + pattern.charAt(at)
                + " for the character itself. A star or a bracket must be all of"
                + " its field, and a list without a name needs a backslash before its first ':'.");
      }
      at = Math.min(at + (is('\\') ? 2 : 1), pattern.length());
    }
    return new TemplateNode.Text(Escapes.remove(pattern.substring(start, at)), start);
  }

  private TemplateNode parseGroup(Place place) {
    Source open = new Source(pattern, at);
    Checks.nesting(pattern, at, ++depth);
    boolean inSpec = place == Place.SPEC || place == Place.GROUP_IN_SPEC;
    TemplateNode group;
    if (fieldStart.region(at, pattern.length()).lookingAt()) {
      if (inSpec) {
        throw TemplateError.FIELD_IN_CHOICES.at(open, fieldStart.group(1));
      }
      group = parseField(fieldStart.group(1), open);
    } else {
      at++;
      List<List<TemplateNode>> choices =
          parseChoices(inSpec ? Place.GROUP_IN_SPEC : Place.GROUP, open);
      at++;
      group = groupOf(choices, open, pattern.substring(open.offset(), at));
    }
    depth--;
    return group;
  }

  /** Stops at what ends the last choice. */
  private List<List<TemplateNode>> parseChoices(Place place, Source open) {
    List<List<TemplateNode>> choices = new ArrayList<>();
    for (boolean more = true; more; at += more ? 1 : 0) {
      int start = at;
      choices.add(parseRun(place));
      checkClosed(open);
      more = is(',');
      if (more || choices.size() > 1) {
        checkNotRange(start);
      }
    }
    return choices;
  }

  private TemplateNode groupOf(List<List<TemplateNode>> choices, Source open, String written) {
    List<TemplateNode> last = choices.get(choices.size() - 1);
    if (choices.size() == 1) {
      return Choices.ofSequence(written, open).orElseThrow(() -> notAGroup(written, open));
    }
    if (choices.size() == 2
        && choices.get(0).isEmpty()
        && last.stream().anyMatch(node -> node instanceof TemplateNode.Field)) {
      return new TemplateNode.OptionalPart(last, open.offset());
    }
    for (List<TemplateNode> choice : choices) {
      List<TemplateNode.Field> fields = TemplateNode.fieldsOf(choice);
      if (!fields.isEmpty()) {
        throw TemplateError.FIELD_IN_CHOICES.at(
            new Source(pattern, fields.get(0).offset()), fields.get(0).name());
      }
    }
    return Choices.ofList(choices, written, open);
  }

  private TemplateNode parseField(String name, Source open) {
    if (!names.add(name)) {
      throw TemplateError.DUPLICATE_FIELD.at(open, name);
    }
    fieldName = name;
    at += "{".length() + name.length();
    Spec spec = is('}') ? Spec.Characters.NAME : parseSpec(open);
    FieldOptions options = new FieldOptions();
    while (is(';')) {
      int start = ++at;
      while (at < pattern.length() && !is(';') && !is('}')) {
        at++;
      }
      options.add(pattern.substring(start, at), new Source(pattern, start));
    }
    checkClosed(open);
    at++;
    FieldType type = new FieldTypes(name, open, options).of(spec);
    return new TemplateNode.Field(name, names.size() - 1, type, open.offset());
  }

  private Spec parseSpec(Source open) {
    int start = ++at;
    for (Spec.Characters stars : List.of(Spec.Characters.NAME, Spec.Characters.ANYTHING)) {
      if (pattern.startsWith(stars.written(), start)
          && endsSpec(start + stars.written().length())) {
        at += stars.written().length();
        return stars;
      }
    }
    if (is('[')) {
      return parseBracket();
    }
    List<List<TemplateNode>> choices = parseChoices(Place.SPEC, open);
    return new Spec.Values(choices, pattern.substring(start, at), new Source(pattern, start));
  }

  private Spec parseBracket() {
    int start = at;
    if (brackets == null) {
      brackets = new Brackets(pattern);
    }
    Brackets.Read bracket =
        brackets.at(start).orElseThrow(() -> PatternError.UNCLOSED_BRACKET.at(pattern, start));
    at = bracket.end();
    if (!endsSpec(at)) {
      throw TemplateError.BAD_FIELD.at(
          new Source(pattern, at),
          fieldName,
          "goes on after its bracket",
          "A bracket alone matches one or more characters. Give a count as an option, as in"
              + " {"
              + fieldName
              + ":[a-z];length=2..8}.");
    }
    return new Spec.Characters(bracket.members(), pattern.substring(start, at));
  }

  private boolean endsSpec(int index) {
    return index == pattern.length()
        || pattern.charAt(index) == ';'
        || pattern.charAt(index) == '}';
  }

  private boolean is(char c) {
    return at < pattern.length() && pattern.charAt(at) == c;
  }

  private void checkClosed(Source open) {
    if (at == pattern.length()) {
      throw PatternError.UNCLOSED_BRACE.at(open, pattern + "}");
    }
  }

  private void checkNotRange(int start) {
    String range = pattern.substring(start, at);
    if (Sequences.parse(range) != null) {
      throw PatternError.RANGE_IN_LIST.at(
          pattern,
          start,
          range,
          pattern.substring(0, start) + "{" + range + "}" + pattern.substring(at));
    }
  }

  private static PatternException notAGroup(String written, Source open) {
    return written.contains("..") && !written.contains(":")
        ? PatternError.BROKEN_SEQUENCE.at(open, written)
        : TemplateError.NOT_A_FIELD.at(open, written);
  }
}
