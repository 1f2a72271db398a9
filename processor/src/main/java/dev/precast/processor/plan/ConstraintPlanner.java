package dev.precast.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.model.Model;
import java.util.List;

/** Plans a constraint, and words its message for each kind of lookup class. */
final class ConstraintPlanner implements Model.Visitor<String> {
  /** An end user reads the message, and a pattern can be longer than a constant. */
  private static final int LONGEST_MESSAGE = 1_000;

  private ConstraintPlanner() {}

  static ConstraintPlan plan(Model.OfConstraint constraint) {
    String message = Wording.shorten(constraint.accept(new ConstraintPlanner()), LONGEST_MESSAGE);
    return new ConstraintPlan(
        constraint.target(),
        constraint.lookup().target(),
        constraint.lookup() instanceof Model.OfTemplate template && template.checksConversion()
            ? TemplatePlan.CONVERTS
            : "matches",
        constraint.api().packageName(),
        escape(Wording.visible(message)));
  }

  @Override
  public String constraint(Model.OfConstraint constraint) {
    return constraint.lookup().accept(this);
  }

  @Override
  public String range(Model.OfRange range) {
    return "must be " + range.description();
  }

  @Override
  public String decimal(Model.OfDecimal decimal) {
    return "must be " + decimal.decimals().describe();
  }

  @Override
  public String template(Model.OfTemplate template) {
    return mustMatch(List.of(template.template().definition().pattern()), "");
  }

  @Override
  public String list(Model.OfList list) {
    return mustMatch(list.patterns(), " or ") + caseNote(list.ignoreCase());
  }

  @Override
  public String glob(Model.OfGlob glob) {
    return mustMatch(glob.matching(), " or ");
  }

  @Override
  public String wildcard(Model.OfWildcard wildcard) {
    return mustMatch(wildcard.matching(), wildcard.allPatterns() ? " and " : " or ");
  }

  @Override
  public String patternSwitch(Model.OfSwitch patternSwitch) {
    throw new IllegalArgumentException("@PatternSwitch has no constraint");
  }

  /** Neither "or" nor "and" is true of a list in which patterns exclude. */
  private static String mustMatch(Model.Matching matching, String conjunction) {
    boolean excludes = matching.patterns().stream().anyMatch(pattern -> pattern.startsWith("!"));
    return mustMatch(matching.patterns(), excludes ? ", " : conjunction)
        + caseNote(matching.ignoreCase());
  }

  private static String mustMatch(List<String> patterns, String separator) {
    return patterns.stream()
        .map(pattern -> pattern.isEmpty() ? "\"\"" : pattern)
        .collect(joining(separator, "must match ", ""));
  }

  private static String caseNote(boolean ignoreCase) {
    return ignoreCase ? ", in any case" : "";
  }

  /** These four have escapes in Bean Validation. A {@code #} is only special before a brace. */
  private static String escape(String message) {
    return message.replaceAll("[\\\\{}$]", "\\\\$0");
  }
}
