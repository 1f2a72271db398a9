package dev.precast.processor.model;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The description of one generated class. */
public sealed interface Model {
  Target target();

  /**
   * A list of values, from braces or a fill.
   *
   * @param patterns what the user wrote, for the Javadoc
   * @param constants each constant's value by its name; empty unless they were asked for
   * @param joined the values as one text, if that was asked for
   * @param numbers the numbers behind the values, if it is a fill of numbers
   */
  record OfList(
      Target target,
      List<String> patterns,
      Values values,
      boolean ignoreCase,
      String regex,
      Map<String, String> constants,
      @Nullable String joined,
      @Nullable Progression numbers)
      implements Model {}

  /**
   * A range of numbers.
   *
   * @param description a noun phrase, such as "a whole number from 1 to 9"
   */
  record OfRange(Target target, Expr.Numbers numbers, String description) implements Model {}

  /** A range of decimals. */
  record OfDecimal(Target target, Decimals decimals, String regex) implements Model {}

  /** A list of globs. */
  record OfGlob(Target target, Matching matching, GlobList list) implements Model {}

  /** A list of wildcards. */
  record OfWildcard(Target target, Matching matching, boolean allPatterns) implements Model {}

  /**
   * The cases of an enum, which is the target's origin.
   *
   * @param cases the patterns that select each constant, in order
   * @param otherwise the constant for any other text, if there is one
   * @param program its outcome is a case's position from 1, or 0 for none
   * @param warnings those that naming the enum or its constants can cause
   */
  record OfSwitch(
      Target target,
      Map<String, List<String>> cases,
      @Nullable String otherwise,
      Program program,
      List<String> warnings)
      implements Model {}

  /**
   * A template.
   *
   * @param regex null if there is none that is safe to use
   * @param hasValues whether it has fields, or is a choice among records
   * @param checksConversion whether its constraint has to ask for more than {@code matches}
   */
  record OfTemplate(
      Target target,
      CompiledTemplate template,
      Predicate<String> matches,
      @Nullable String regex,
      TemplateTypes types,
      boolean hasValues,
      boolean searches,
      boolean checksConversion)
      implements Model {}

  /**
   * A Bean Validation constraint.
   *
   * @param lookup the class whose {@code matches} decides
   */
  record OfConstraint(Target target, Model lookup, ValidationApi api) implements Model {}

  /** What globs and wildcards have in common. */
  record Matching(
      List<String> patterns,
      boolean ignoreCase,
      List<Rule> rules,
      String regex,
      Predicate<String> matches) {}
}
