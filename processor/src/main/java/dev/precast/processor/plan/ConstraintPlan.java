package dev.precast.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import java.util.List;

/**
 * The annotation for {@code constraint}.
 *
 * @param lookup the class whose {@code method} decides
 * @param apiPackage that of Bean Validation
 * @param message the default, escaped so that nothing in it is interpolated
 */
public record ConstraintPlan(
    Target target, Target lookup, String method, String apiPackage, String message)
    implements Plan {

  /** An end user reads the message, and a pattern can be longer than a constant. */
  private static final int LONGEST_MESSAGE = 1_000;

  static ConstraintPlan of(Model.OfConstraint constraint) {
    String message = Wording.shorten(messageFor(constraint.lookup()), LONGEST_MESSAGE);
    return new ConstraintPlan(
        constraint.target(),
        constraint.lookup().target(),
        constraint.lookup() instanceof Model.OfTemplate template && template.checksConversion()
            ? TemplatePlan.CONVERTS
            : "matches",
        constraint.api().packageName(),
        escape(Wording.visible(message)));
  }

  private static String messageFor(Model lookup) {
    if (lookup instanceof Model.OfRange range) {
      return "must be " + range.description();
    } else if (lookup instanceof Model.OfDecimal decimal) {
      return "must be " + decimal.decimals().describe();
    } else if (lookup instanceof Model.OfList list) {
      return mustMatch(list.patterns(), " or ") + caseNote(list.ignoreCase());
    } else if (lookup instanceof Model.OfGlob glob) {
      return mustMatch(glob.matching(), " or ");
    } else if (lookup instanceof Model.OfWildcard wildcard) {
      return mustMatch(wildcard.matching(), wildcard.allPatterns() ? " and " : " or ");
    }
    // A switch has no constraint.
    return mustMatch(List.of(((Model.OfTemplate) lookup).template().definition().pattern()), "");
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
