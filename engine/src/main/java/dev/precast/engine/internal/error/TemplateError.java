package dev.precast.engine.internal.error;

import dev.precast.engine.match.PatternException;

/** Every reason to refuse a template. The texts are filled in as those of {@link PatternError}. */
public enum TemplateError {
  AMBIGUOUS_TEMPLATE(
      "The text \"%2$s\" can be read in two ways: as %3$s, or as %4$s.",
      "Tell the two apart by a separator that no field can hold, or by a text of their own."),
  TEMPLATE_TOO_LARGE(
      "The template is too large: checking it takes more than the limit of %2$s %3$s.",
      "Put a separator after each field that the field cannot hold, or give it a fixed length."),
  DUPLICATE_FIELD(
      "The name %2$s at character %1$s is used twice.",
      "Give each field a name of its own. Only different choices of one list can share one."),
  NOT_A_FIELD(
      "%2$s at character %1$s is neither a field nor a list or a sequence.",
      "A field's name has only ASCII letters, digits and '_', and starts with a letter, as in"
          + " {user_id}. Write \\{ for a plain brace."),
  FIELD_IN_FIELD(
      "The field %2$s at character %1$s stands inside another field.",
      "Take its name off, or move it to a template of its own and use that as the type. Only the"
          + " spec of a Map holds fields."),
  UNKNOWN_TYPE(
      "The field %2$s names %3$s, which is no template or enum that it can use.",
      "In Java, declare %2$s with its type and write {%2$s}. At run time, define %3$s on the"
          + " builder."),
  TOO_MANY_PARTS(
      "With each nested type and each counted item written out, the template has more than the"
          + " limit of %2$s parts.",
      "Nest less deeply, or leave a count open and check it in the record's constructor."),
  BAD_FIELD("The field %2$s %3$s.", "%4$s"),
  MISSING_SCALE(
      "The field %2$s has a decimal bound, but no scale.",
      "Say how many places it may have, as in {%3$s;scale=0..%4$s}."),
  UNKNOWN_OPTION(
      "\"%2$s\" at character %1$s is not an option.",
      "Use one of: %3$s. Write \\; for a plain semicolon."),
  MISPLACED_OPTION(
      "The option %2$s at character %1$s applies only to %3$s.", "Remove it, or change the field."),
  BAD_OPTION("The option %2$s at character %1$s %3$s.", "%4$s"),
  BAD_DATE_PATTERN("At character %1$s, the date pattern %2$s.", ""),
  LIST_LIKE_FIELD(
      "The comma in the group at character %1$s makes it a list of plain texts, but it looks like a"
          + " field.",
      "For a field, write %2$s instead. For the texts, write %3$s instead."),
  LOST_SIGN(
      "%2$s at character %1$s is matched and not returned, so the field %3$s loses its sign.",
      "To keep the sign in a field, write %4$s instead. To drop it, write %5$s instead."),
  GREEDY_SEARCH(
      "%2$s at character %1$s takes any text, so a search swallows the prose around a match.",
      "To find a word, write %3$s instead, or set delimiters. To take any text, write %4$s instead."),
  NO_REGEX(
      "Each regex for this template would be too long, or could take exponential time.",
      "Call matches, which needs none."),
  HALF_CHARACTER(
      "Character %1$s is half of a surrogate pair, and could join a half in a field.",
      "Write each character whole.");

  private final String cause;
  private final String fix;

  TemplateError(String cause, String fix) {
    this.cause = cause;
    this.fix = fix;
  }

  /** Returns the exception for this problem at {@code source}. */
  public PatternException at(Source source, Object... arguments) {
    return Wording.refusal(this, cause, fix, source, arguments);
  }

  /** Returns that exception with {@code advice}, which is never shortened, in place of the fix. */
  public PatternException advising(String advice, Source source, Object... arguments) {
    return Wording.refusal(this, cause, advice.replace("%", "%%"), source, arguments);
  }
}
