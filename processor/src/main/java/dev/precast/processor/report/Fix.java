package dev.precast.processor.report;

import dev.precast.engine.internal.error.PatternError;
import java.util.Map;
import java.util.Optional;

/**
 * Advice for the cases in which an error's usual fix cannot be followed. The engine's own fixes
 * speak to its callers, who can do without a regex or stream the values; an annotation cannot.
 */
public enum Fix {
  NARROW("Narrow the pattern."),
  NARROW_PAST_ANY_LIMIT(
      "Narrow the pattern: no limit allows a list this large. To match without a list, use"
          + " @TextTemplate, @GlobMatch or @RangeRegex."),
  RAISE_OR_MATCH(
      "Narrow the pattern, or raise the limit. To match without a list, use @TextTemplate."),
  DIVIDE_OR_MATCH(
      "Narrow the pattern, or divide it among several annotations. To match without a list, use @TextTemplate."),
  SEVERAL_ANNOTATIONS("Narrow the pattern, or divide it among several annotations."),
  SEVERAL_PATTERNS("Give the annotation several shorter patterns instead."),
  SHORTEN("Shorten it."),
  SHORTER_BOUNDS("Shorten the bounds, or use DecimalRange at run time, which needs no regex."),
  SIMPLER_PATTERNS(
      "Use fewer or narrower patterns, simpler !(...), or steps that divide a power of ten."),
  SWITCH_INSTEAD("Shorten the !(...), or match it in a @PatternSwitch, which has no regex."),
  ROUND_STEP(
      "Narrow the range, or choose a round step, such as 1000, or 0x1000 for a hexadecimal format."),
  ROUND_IN_RADIX("Narrow the range, or choose a step that divides a power of the radix."),
  CONSTRAINT_NAME("Set constraint to a Java identifier without a package, such as \"ValidPort\"."),
  OTHER_CONSTRAINT("Set constraint to a name that no other class of the package has."),
  OTHER_NAME_OR_STALE_FILE(
      "Give one of the two another name. If the other type was renamed, delete its class file, or"
          + " pass -sourcepath so that the compiler can tell."),
  OWN_CONSTANT(
      "kapt drops a generated constant from a list of values: name a constant of your own there, or"
          + " generate that class in a module that is compiled earlier."),
  OTHER_STEP("Change the constant, or the step."),
  WHOLE_CONSTANT("Change the constant to a whole number in the range."),
  ANY_PATTERN("Set allPatterns = false, or change the patterns so that one text matches them all."),
  OTHER_PATTERN("Change the pattern so that some text matches it."),
  REMOVE_CASE("Remove this @When, or change the patterns of one of the two constants.");

  private final String text;

  Fix(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  static Optional<Fix> inPlaceOfTheEngines(Finding refusal) {
    Map<PatternError, Fix> fixes =
        switch (refusal.location().annotationSimpleName()) {
          case "FillRange", "RangeRegex", "TextTemplate" -> forBounds();
          case "DecimalRegex" -> forDecimals();
          default -> forPatterns();
        };
    return fixes.keySet().stream().filter(refusal::is).findFirst().map(fixes::get);
  }

  private static Map<PatternError, Fix> forDecimals() {
    return Map.of(
        PatternError.PATTERN_TOO_LONG, SHORTEN, PatternError.REGEX_TOO_LONG, SHORTER_BOUNDS);
  }

  private static Map<PatternError, Fix> forBounds() {
    return Map.of(
        PatternError.PATTERN_TOO_LONG, SHORTEN,
        PatternError.TOO_MANY_CHARACTERS, SEVERAL_ANNOTATIONS,
        PatternError.REGEX_TOO_LONG, ROUND_STEP,
        PatternError.AWKWARD_STEP, ROUND_STEP);
  }

  private static Map<PatternError, Fix> forPatterns() {
    return Map.of(
        PatternError.PATTERN_TOO_LONG, SEVERAL_PATTERNS,
        PatternError.UNCOUNTABLE, NARROW,
        PatternError.TOO_MANY_VALUES, RAISE_OR_MATCH,
        PatternError.TOO_MANY_CHARACTERS, DIVIDE_OR_MATCH,
        PatternError.REGEX_TOO_LONG, SIMPLER_PATTERNS,
        PatternError.REGEX_TOO_DEEP, SWITCH_INSTEAD);
  }
}
