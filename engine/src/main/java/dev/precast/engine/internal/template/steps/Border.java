package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.form.TimeForm;
import java.util.List;

/** How a step finds where its text ends, or from the end of a text where it starts. */
public sealed interface Border {
  /** Whether it may lie beyond the next literal, so that a message looks for that anew. */
  default boolean mayOvershoot() {
    return this instanceof Fixed || this instanceof Word || this instanceof OfTime;
  }

  /** After {@code length} UTF-16 units, or as many code points. */
  record Fixed(int length, boolean inCodePoints) implements Border {}

  /**
   * After one of the {@code signs} if it is there, and then all the {@code members} that follow.
   * From the end there are no signs: they count among the members.
   */
  record Scan(String signs, CharSet members) implements Border {}

  /**
   * After the word that stands there, of a list in which none starts another, or from the end none
   * ends another.
   *
   * @param lengths those of the words, from the longest
   */
  record Word(List<Integer> lengths) implements Border {}

  /**
   * Before the nearest occurrence of a literal, or else at the far end.
   *
   * @param least how many characters come first in any case: 0 or 1
   * @param skipsDots whether a dot or two are too few too
   */
  record Until(String literal, int least, boolean skipsDots) implements Border {}

  /** After the date or the time that stands there. */
  record OfTime(TimeForm form) implements Border {}

  /** At the far end. */
  record Rest() implements Border {}
}
