package dev.precast.processor.report;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.Wording;
import java.util.List;

/**
 * Every remark on a pattern that is valid, but probably does not mean what its author thinks. None
 * is a warning, which would fail a build that uses {@code -Werror}.
 */
public enum AnnotationNote {
  DOLLAR_BEFORE_BRACES(
      "%1$s is plain text because of its '$', and gives one value.",
      "To expand it, write %2$s instead. To keep it as text without this note, write \\{."),
  ARROW_BEFORE_BRACES(
      "The '$->' of %1$s is plain text, and stays in every value.",
      "To leave it out, write %2$s instead. To keep it without this note, write \\$."),
  RANGE_IN_BRACKETS(
      "%1$s is plain text, not a range, and gives one value.",
      "To expand it, write %2$s instead. To keep it as text without this note, write \\[."),
  NUMBERS_IN_GLOB_BRACKET(
      "%1$s matches one character, not a range of numbers.",
      "To match the numbers, write %2$s instead. To match one character without this note, list each once."),
  PLACEHOLDER_IN_GLOB(
      "%1$s is plain text in a glob, not a placeholder.",
      "To match any name there, write %2$s instead. To read that name, use @TextTemplate. To keep it as text without this note, write \\{."),
  LOST_SIGN(
      "%1$s is matched and not returned, so the number after it loses its sign.",
      "To keep the sign, write %2$s instead. To drop it without this note, put a backslash before the '-'."),
  LIST_LIKE_FIELD(
      "%1$s is a list of plain texts because of its comma, and not a field.",
      "For a field, %2$s instead. To keep the list without this note, put a backslash in each text."),
  SLASH_NOT_A_DELIMITER(
      "The template has a '%1$s', but its delimiters have none, so a text field can hold ../ too.",
      "To keep it out, set delimiters = \"%2$s\"."),
  GREEDY_SEARCH(
      "%1$s takes any text, so a search swallows the prose around a match.",
      "Give it a spec, as in {%2$s:[A-Za-z0-9]}, or set delimiters.");

  private final String cause;
  private final String fix;

  AnnotationNote(String cause, String fix) {
    this.cause = cause;
    this.fix = fix;
  }

  /**
   * Returns the note on the {@code part} at {@code spot}, where the whole pattern could be {@code
   * mended}.
   */
  public Finding at(Location location, Source spot, String part, String mended) {
    List<String> arguments = List.of(part, mended);
    String text =
        Wording.message(
            Wording.headline(this, cause, arguments),
            spot.pattern(),
            spot.offset(),
            Wording.format(fix, arguments));
    return new Finding(Finding.Severity.NOTE, location, text);
  }
}
