package dev.precast.engine.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Words why values cannot be written. */
public final class FormatFaults {
  /** Has no instances. */
  private FormatFaults() {}

  /**
   * Words a value that is missing, or outside its field.
   *
   * @param field the name of the field
   * @param value what was given, or null
   * @param rule what it must be
   * @return the exception to throw
   */
  public static IllegalArgumentException badValue(
      String field, @Nullable Object value, String rule) {
    if (value == null) {
      return new IllegalArgumentException(field + " is missing, and must be " + rule + ".");
    }
    String given = value.toString();
    String quoted = Quotes.quote(given);
    boolean isPlain = !(value instanceof CharSequence) && quoted.equals('"' + given + '"');
    return new IllegalArgumentException(
        field + " must be " + rule + ", but is " + (isPlain ? given : quoted) + ".");
  }

  /**
   * Refuses a list with too few or too many items.
   *
   * @param field the name of the field
   * @param count how many it has
   * @param min the fewest
   * @param max the most
   */
  public static void checkCount(String field, int count, int min, int max) {
    if (count < min || count > max) {
      String limit = count < min ? "at least " + min : "at most " + max;
      throw new IllegalArgumentException(
          "The number of items in " + field + " must be " + limit + ", but is " + count + ".");
    }
  }

  /**
   * Refuses a value that merged with the text before it.
   *
   * @param out the text, with the value
   * @param start where the value starts
   * @param field the name of its field
   */
  public static void checkApart(StringBuilder out, int start, String field) {
    if (start > 0
        && start < out.length()
        && Character.isSurrogatePair(out.charAt(start - 1), out.charAt(start))) {
      throw new IllegalArgumentException(
          field + " starts with half of a surrogate pair, which would join the half before it.");
    }
  }

  /**
   * Words why no choice of a list has the fields that are given.
   *
   * @param names the fields of the list, with a space between each two
   * @param choices a word for each choice, with a character for each field: '!' if the choice needs
   *     it, '?' if it may have it, and else '-'
   * @param values the value of each field, or null
   * @return the exception to throw
   */
  public static IllegalArgumentException noChoice(
      String names, String choices, @Nullable Object[] values) {
    String[] fields = names.split(" ", -1);
    StringBuilder given = new StringBuilder();
    for (int i = 0; i < fields.length; i++) {
      if (values[i] != null) {
        given.append(given.length() == 0 ? "" : " and ").append(fields[i]);
      }
    }
    for (String choice : choices.split(" ", -1)) {
      int missing = -1;
      boolean hasAll = true;
      for (int i = fields.length - 1; i >= 0; i--) {
        hasAll &= values[i] == null || choice.charAt(i) != '-';
        missing = values[i] == null && choice.charAt(i) == '!' ? i : missing;
      }
      if (hasAll && missing >= 0) {
        return new IllegalArgumentException(
            given.length() == 0
                ? fields[missing] + " is missing, and so are the fields of the other choices."
                : fields[missing] + " is missing, but " + given + " cannot be written without it.");
      }
    }
    return new IllegalArgumentException(given + " cannot be written together.");
  }
}
