package dev.precast.processor.plan;

import dev.precast.processor.model.ClassFileLimits;
import java.util.List;

/**
 * The regex of a class.
 *
 * @param alternatives empty unless it is written as one group, with an alternative and its meaning
 *     on each line
 */
public record RegexPlan(String regex, List<Alternative> alternatives) {
  /** What {@code ANCHORED_REGEX} puts before {@code REGEX}. */
  public static final String ANCHORED_START = "^(?:";

  /** What it puts after it. */
  public static final String ANCHORED_END = ")$";

  /** Whether there is a constant {@code REGEX}. If not, only {@code pattern()} has the regex. */
  public boolean fitsConstant() {
    return ClassFileLimits.fitsConstant(regex);
  }

  /** Whether the regex, with anchors around it, fits a constant. */
  public boolean fitsAnchored() {
    return ClassFileLimits.fitsConstant(ANCHORED_START + regex + ANCHORED_END);
  }

  public int bytes() {
    return ClassFileLimits.bytesOf(regex);
  }

  /** An alternative such as {@code 6553[0-5]}, which means "65530 to 65535". */
  public record Alternative(String regex, String meaning) {}
}
