package dev.precast.processor.plan;

import dev.precast.processor.model.ClassFileLimits;
import java.util.List;

/** The regex of a class, in the form in which it is written. */
public sealed interface RegexPlan {
  /** What {@code ANCHORED_REGEX} puts before {@code REGEX}. */
  String ANCHORED_START = "^(?:";

  /** What it puts after it. */
  String ANCHORED_END = ")$";

  /** Whether the regex, with anchors around it, fits a constant. */
  boolean fitsAnchored();

  /** The constant {@code REGEX}. */
  record Constant(String regex) implements RegexPlan {
    @Override
    public boolean fitsAnchored() {
      return ClassFileLimits.fitsConstant(ANCHORED_START + regex + ANCHORED_END);
    }
  }

  /** The constant {@code REGEX} as one group, with an alternative and its meaning on each line. */
  record Commented(List<Alternative> alternatives) implements RegexPlan {
    /** There are at most a few hundred alternatives, each shorter than a line. */
    @Override
    public boolean fitsAnchored() {
      return true;
    }
  }

  /** Too large for a constant, so that only {@code pattern()} has it. */
  record Oversized(String regex, int bytes) implements RegexPlan {
    @Override
    public boolean fitsAnchored() {
      return false;
    }
  }

  /** An alternative such as {@code 6553[0-5]}, which means "65530 to 65535". */
  record Alternative(String regex, String meaning) {}
}
