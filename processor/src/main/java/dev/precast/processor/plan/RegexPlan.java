package dev.precast.processor.plan;

import java.util.List;

/** The regex of a class, in the form in which it is written. */
public sealed interface RegexPlan {
  /** The constant {@code REGEX}. */
  record Constant(String regex) implements RegexPlan {}

  /** The constant {@code REGEX} as one group, with an alternative and its meaning on each line. */
  record Commented(List<Alternative> alternatives) implements RegexPlan {}

  /** Too large for a constant, so that only {@code pattern()} has it. */
  record Oversized(String regex, int bytes) implements RegexPlan {}

  /** An alternative such as {@code 6553[0-5]}, which means "65530 to 65535". */
  record Alternative(String regex, String meaning) {}
}
