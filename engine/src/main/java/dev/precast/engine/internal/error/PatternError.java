package dev.precast.engine.internal.error;

import dev.precast.engine.match.PatternException;

/**
 * Every reason to refuse a pattern, with its fix. In the texts, {@code %1$s} is the position of the
 * spot, counted from 1, and the caller's arguments follow.
 */
public enum PatternError {
  UNCLOSED_BRACE(
      "The '{' at character %1$s is never closed.",
      "Add '}' after the last choice, or write \\{ for a plain brace: %2$s"),
  BROKEN_SEQUENCE(
      "%2$s at character %1$s is not a sequence.",
      "Give two 64-bit whole numbers or two ASCII letters, and optionally a step, as in {1..9},"
          + " {a..f} or {0..100..5}. Write \\{ for a plain brace."),
  RANGE_IN_LIST(
      "%2$s at character %1$s is plain text inside a list, not a range.",
      "Give the range braces of its own: %3$s"),
  LOST_BACKSLASH(
      "The backslash at character %1$s escapes nothing, and would be lost before the '%2$s'.",
      "To keep it as text, write %3$s instead."),
  BLANK_IN_LIST(
      "%2$s at character %1$s has a value that starts with a blank.",
      "To leave the blank out, write %3$s instead. To keep it, write %4$s instead."),
  DASH_IN_SEQUENCE(
      "%2$s at character %1$s is plain text, not a sequence.",
      "To expand it, write %3$s instead. To keep it as text, write %4$s instead."),
  DOLLAR_BEFORE_BRACES(
      "%2$s at character %1$s is plain text because of its '$', and gives one value.",
      "To expand it, write %3$s instead. To keep it as text, write %4$s instead."),
  ARROW_BEFORE_BRACES(
      "The '$->' of %2$s at character %1$s is plain text, and stays in every value.",
      "To leave it out, write %3$s instead. To keep it, write %4$s instead."),
  RANGE_IN_BRACKETS(
      "%2$s at character %1$s is plain text, not a range, and gives one value.",
      "To expand it, write %3$s instead. To keep it as text, write %4$s instead."),
  NUMBERS_IN_GLOB_BRACKET(
      "%2$s at character %1$s matches one character, not a range of numbers.",
      "To match the numbers, write %3$s instead. To keep it as text, write %4$s instead. To match"
          + " one character, list each once."),
  PLACEHOLDER_IN_GLOB(
      "%2$s at character %1$s is plain text in a glob, not a placeholder.",
      "To match any name there, write %3$s instead. To keep it as text, write %4$s instead. To read"
          + " that name, use a template."),
  SINGLE_CHOICE(
      "%2$s at character %1$s has no comma, so its braces are plain text.",
      "To match what is in them, write %3$s instead. To keep them as text, write %4$s instead."),
  SPLIT_SURROGATE(
      "The half of a surrogate pair at character %1$s could join another half across a brace or"
          + " backslash.",
      "Write each character whole."),
  UNCLOSED_BRACKET(
      "The '[' at character %1$s is never closed.",
      "Add ']' before the next '/', or write \\[ for a plain bracket."),
  UNCLOSED_GROUP(
      "The '%2$s(' at character %1$s is never closed.",
      "Add ')' after the last choice, or write \\( for a plain parenthesis."),
  CUT_BY_COMMA(
      "The comma at character %1$s ends a choice of the braces, and so cuts the %2$s %3$s in two.",
      "Write %4$s%5$s for a plain comma."),
  MAVEN_REGEX(
      "%%regex[...] is a regular expression for Maven, and no Ant pattern.",
      "Write it with *, ? and **, or match it with java.util.regex."),
  SLASH_IN_GROUP(
      "The group at character %1$s holds a '/', but a group matches within one name.",
      "Use braces for choices that span directories, as in {a/b,c}."),
  UNKNOWN_CLASS("[:%2$s:] at character %1$s is not a character class.", "Use one of: %3$s."),
  UNCLOSED_CLASS(
      "The '[:' at character %1$s is never closed.",
      "Add ':]' after the name, as in [[:digit:]], or write \\[ for a plain bracket."),
  UNKNOWN_SYMBOL(
      "[.%2$s.] at character %1$s is not a single character.",
      "Write the character itself, with a backslash before it if it is special."),
  UP_AFTER_WILDCARD(
      "A walk cannot follow '..' after a wildcard, or after more than %2$s choices.",
      "Name the directory outright, as in ../lib/*.jar."),
  BACKWARD_RANGE(
      "The range %2$s in the bracket at character %1$s runs backwards and holds no character.",
      "Write %3$s."),
  BAD_BOUND(
      "The bound \"%2$s\" is neither a 64-bit whole number nor a single letter.",
      "Give two whole numbers, such as 1 and 010, or two letters, such as a and f."),
  MIXED_BOUNDS(
      "One bound is a number and the other a letter.", "Give two whole numbers or two letters."),
  NOT_NUMBERS("%2$s applies to numbers, but the bounds are letters.", "%3$s"),
  BAD_WIDTH("The width %2$s is out of range.", "Give a width from 0 to %3$s."),
  BAD_RADIX(
      "The radix %2$s is out of range.", "Give a radix from 2 to 36, such as 16 for hexadecimal."),
  BAD_DECIMAL_BOUND("The bound \"%2$s\" is not a plain decimal.", "%3$s"),
  BAD_SCALE("The scale %2$s is out of range.", "Give a scale from 0 to %3$s."),
  EMPTY_DECIMAL_RANGE("No text is %2$s.", "%3$s"),
  BAD_FORMAT(
      "The format %2$s.",
      "Put text around one %%d, %%x, %%X or %%s, as in node-%%03d, and write %%%% for a percent"
          + " sign."),
  BAD_MASK(
      "The mask %2$s.",
      "Use A for upper case, a for lower case, 0 for digits, ! for symbols or * for all."),
  PATTERN_TOO_LONG(
      "The pattern has %2$s characters; the limit is %3$s.", "Split it into several patterns."),
  NESTED_TOO_DEEP(
      "The group at character %1$s is nested %2$s levels deep; the limit is %3$s.",
      "Flatten the pattern."),
  TOO_MANY_VALUES(
      "The pattern has %2$s values; the limit is %3$s.", "Narrow the pattern, or raise the limit."),
  UNCOUNTABLE(
      "The pattern has %2$s values; no more than %3$s can be counted.",
      "Narrow the pattern. To match without counting, use a template, a glob or a number range."),
  TOO_MANY_CHARACTERS(
      "The values have %2$s characters in all; the limit is %3$s.",
      "Narrow the pattern, or stream its values at run time."),
  REGEX_TOO_LONG(
      "The regex would have %2$s characters; the limit is %3$s.",
      "Narrow the pattern, or call matches, which needs no regex."),
  REGEX_TOO_DEEP(
      "The regex for a !(...) would be nested more than %2$s levels deep.",
      "Shorten the !(...), or call matches, which needs no regex."),
  AWKWARD_STEP(
      "Spelling out these %2$s numbers digit by digit takes more than the limit of %3$s"
          + " characters.",
      "Narrow the range, or choose a step that divides a power of ten, such as 2, 5 or 25."),
  COMPLEMENT_TOO_LARGE(
      "The !(...) at character %1$s needs more than the limit of %2$s automaton states.",
      "Simplify it, or exclude with a separate pattern that starts with '!'."),
  TOO_MANY_STATES(
      "The pattern needs more than the limit of %2$s automaton states.",
      "Use fewer or simpler !(...), fewer nested repetitions, or steps that divide a power of ten."),
  TOO_MANY_STEPS(
      "The sequences with a step need more than the limit of %2$s automaton states in all.",
      "Use fewer or narrower ones, or steps that divide a power of ten."),
  TOO_MANY_ROWS(
      "With each choice of its braces in a row of its own, the pattern has more than the limit of"
          + " %2$s segments.",
      "Keep each choice within one path segment."),
  BASES_TOO_LONG(
      "The negations that remain below the bases would have more than the limit of %2$s characters.",
      "Use fewer globstars in this pattern, or shorter bases."),
  TOO_MANY_VARIANTS(
      "Braces that hold a '/', or stand inside a bracket, a repetition or a !(...), must be spelled"
          + " out, which takes %2$s characters; the limit is %3$s.",
      "Keep each choice within one path segment, and write a|b instead of {a,b} inside a group.");

  private final String cause;
  private final String fix;

  PatternError(String cause, String fix) {
    this.cause = cause;
    this.fix = fix;
  }

  /** Returns the exception for this problem at {@code offset} in {@code pattern}. */
  public PatternException at(String pattern, int offset, Object... arguments) {
    return at(new Source(pattern, offset), arguments);
  }

  /** Returns the exception for this problem at {@code source}. */
  public PatternException at(Source source, Object... arguments) {
    return Wording.refusal(this, cause, fix, source, arguments);
  }

  /** Returns that exception with {@code advice}, which is plain text, after the usual fix. */
  public PatternException advising(String advice, Source source, Object... arguments) {
    String longerFix = advice.isEmpty() ? fix : fix + " " + advice.replace("%", "%%");
    return Wording.refusal(this, cause, longerFix, source, arguments);
  }
}
