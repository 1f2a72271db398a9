package dev.precast.engine.internal.template.syntax;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.parse.BlanksInList;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;

/**
 * Refuses the lists of a template whose choices are probably not the plain texts that they are.
 *
 * @param borders the index before each choice, and the one after the last
 */
record ListChecks(String pattern, List<Integer> borders) {
  /** Checks the choices of a group, a spec or an option. */
  void checkChoices() {
    List<String> choices = new ArrayList<>();
    for (int i = 1; i < borders.size(); i++) {
      int start = borders.get(i - 1) + 1;
      int end = borders.get(i);
      String choice = pattern.substring(start, end);
      if (Sequences.parse(choice) != null) {
        throw PatternError.RANGE_IN_LIST.at(
            pattern, start, choice, splice(start, end, "{" + choice + "}"));
      }
      if (!choice.equals("..") && TemplateParser.RANGE.matcher(choice).matches()) {
        throw twoReadings(
            splice(start, end, "{" + choice + "}"),
            splice(start, end, choice.replace("..", "\\..")));
      }
      choices.add(choice);
    }
    if (BlanksInList.hasSlip(choices)) {
      throw PatternError.BLANK_IN_LIST.at(
          pattern,
          open() + 1,
          String.join(",", choices),
          splice(open() + 1, close(), BlanksInList.trimmed(choices)),
          splice(open() + 1, close(), BlanksInList.escaped(choices)));
    }
  }

  /**
   * Checks a group of its own.
   *
   * @param option the index of the first bare ';' in it that an option follows, or -1
   */
  void checkGroup(int option) {
    String inside = pattern.substring(open() + 1, close());
    if (GroupScanner.isAlsoBracket(pattern, open(), close()) && !inside.contains("{")) {
      throw twoReadings(
          splice(open() + 1, close(), inside.replaceAll("(?<!\\\\),", "\\\\,")),
          splice(open() + 1, open() + 1, "\\"));
    }
    if (option > open() + 1) {
      int start = borders.stream().filter(border -> border < option).reduce(0, Math::max) + 1;
      int end = borders.stream().filter(border -> border > option).findFirst().orElseThrow();
      String spec = pattern.substring(start, option);
      // The option is a star's, a bracket's or a range's own, and else the whole list's.
      throw twoReadings(
          spec.startsWith("[") || spec.startsWith("*") || spec.contains("..")
              ? splice(start, end, "{" + pattern.substring(start, end) + "}")
              : splice(open(), option, "{" + pattern.substring(open(), option) + "}"),
          splice(option, close(), pattern.substring(option, close()).replace(";", "\\;")));
    }
  }

  private PatternException twoReadings(String asField, String asTexts) {
    return TemplateError.LIST_LIKE_FIELD.at(new Source(pattern, open()), asField, asTexts);
  }

  private int open() {
    return borders.get(0);
  }

  private int close() {
    return borders.get(borders.size() - 1);
  }

  private String splice(int start, int end, String replacement) {
    return new Source(pattern, start).replacing(end - start, replacement);
  }
}
