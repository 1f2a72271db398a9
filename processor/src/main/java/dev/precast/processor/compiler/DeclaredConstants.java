package dev.precast.processor.compiler;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Lists the public constants of a generated class, so that two builds of it can be compared. */
final class DeclaredConstants {
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^ +public static final (?:int|long|String) (\\w+) =\\s+");

  /** A number, one line of a string, or the name of an earlier constant. */
  private static final Pattern TERM =
      Pattern.compile("(?<number>-?\\d+)L?|\"(?<text>(?:[^\"\\\\]++|\\\\.)*+)\"|(?<name>\\w+)");

  private static final Pattern PLUS = Pattern.compile("\\s*+(?://.*+\\s*+)?\\+\\s*+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|[0-7]{1,3}|.)");

  private DeclaredConstants() {}

  /** Returns a {@code NAME=value} for each constant, those of nested classes included. */
  static Set<String> of(TypeElement type) {
    Set<String> constants = new HashSet<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested && isPublic(nested)) {
        constants.addAll(of(nested));
      } else if (member instanceof VariableElement field
          && isPublic(field)
          && field.getConstantValue() != null) {
        constants.add(field.getSimpleName() + "=" + field.getConstantValue());
      }
    }
    return constants;
  }

  /** Returns what {@link #of} will give once the source is compiled. */
  static Set<String> in(String source) {
    Set<String> constants = new HashSet<>();
    Map<String, String> earlier = new HashMap<>();
    Matcher declaration = DECLARATION.matcher(source);
    while (declaration.find()) {
      String value = valueAt(source, declaration.end(), earlier);
      earlier.putIfAbsent(declaration.group(1), value);
      constants.add(declaration.group(1) + "=" + value);
    }
    return constants;
  }

  private static String valueAt(String source, int start, Map<String, String> earlier) {
    StringBuilder value = new StringBuilder();
    Matcher term = TERM.matcher(source).region(start, source.length());
    Matcher plus = PLUS.matcher(source);
    while (term.lookingAt()) {
      if (term.group("text") != null) {
        value.append(unescape(term.group("text")));
      } else {
        value.append(
            term.group("name") != null ? earlier.get(term.group("name")) : term.group("number"));
      }
      if (!plus.region(term.end(), source.length()).lookingAt()) {
        break;
      }
      term.region(plus.end(), source.length());
    }
    return value.toString();
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group().translateEscapes()
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static boolean isPublic(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC);
  }
}
