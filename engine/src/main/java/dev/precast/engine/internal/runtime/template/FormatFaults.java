package dev.precast.engine.internal.runtime.template;

import dev.precast.engine.internal.runtime.text.Quotes;
import org.jspecify.annotations.Nullable;

/** Words why values cannot be written. */
public final class FormatFaults {
  private FormatFaults() {}

  /** Words a value that is missing, or that breaks the rule of its field. */
  public static String breach(String rule, @Nullable Object value) {
    String shown = value == null ? "missing" : value.toString();
    if (value != null && !(value instanceof Integer || value instanceof Long)) {
      shown = Quotes.quote(shown);
    }
    return rule + ", but is " + shown + ".";
  }

  /** Puts the name of a field, or the index of an item, in front of a refusal from inside it. */
  public static IllegalArgumentException prefixed(String name, IllegalArgumentException inner) {
    String message = String.valueOf(inner.getMessage());
    String dot = message.isEmpty() || " [:".indexOf(message.charAt(0)) >= 0 ? "" : ".";
    IllegalArgumentException outer =
        new IllegalArgumentException(name + dot + message, inner.getCause());
    outer.setStackTrace(inner.getStackTrace());
    return outer;
  }

  /** Counts the values that are not null. */
  public static int countGiven(@Nullable Object... values) {
    int count = 0;
    for (Object value : values) {
      count += value == null ? 0 : 1;
    }
    return count;
  }

  /** Refuses a value that merged with the text before it. */
  public static void checkApart(StringBuilder out, int start, String field) {
    if (start > 0
        && start < out.length()
        && Character.isSurrogatePair(out.charAt(start - 1), out.charAt(start))) {
      throw new IllegalArgumentException(
          field + " starts with half of a surrogate pair, which would join the half before it.");
    }
  }

  /** Words that no choice has just the fields that are given, whose names have blanks between. */
  public static String noChoice(String rule, String names, @Nullable Object[] values) {
    StringBuilder given = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      given.append(values[i] == null ? "" : " " + names.split(" ", -1)[i]);
    }
    return rule + ". Given:" + (given.length() == 0 ? " none" : given) + ".";
  }
}
