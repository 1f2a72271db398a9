package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates the list of values that a Bash brace pattern expands to, and a lookup for them.
 *
 * <pre>
 * final class Shards {
 *   &#64;BraceExpand static final String TABLES = "db{0..3}.orders_{01..12}";
 * }
 *
 * ShardsTables.get(0);                   // "db0.orders_01"
 * ShardsTables.indexOf("db1.orders_01"); // 12
 * </pre>
 *
 * <p>The class has {@code SIZE}, {@code values()}, {@code list()}, {@code get(int)}, {@code
 * matches(CharSequence)}, {@code indexOf(CharSequence)}, {@code REGEX} and {@code pattern()}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface BraceExpand {
  /**
   * The patterns. Their values are joined in order. If left out, the annotated {@code String}
   * constant is the pattern.
   *
   * @return the patterns
   */
  String[] value() default {};

  /**
   * Matches without regard to case, as {@link String#equalsIgnoreCase} does, in every locale.
   *
   * @return whether to ignore case
   */
  boolean ignoreCase() default false;

  /**
   * Adds a nested class {@code Names} with a {@code String} constant for each value, for use in
   * {@code case} labels: {@code eu-west-1} becomes {@code Names.EU_WEST_1}.
   *
   * @return whether to generate the constants
   */
  boolean constants() default false;

  /**
   * Adds the compile-time constant {@code JOINED}: the values with this text between them, for
   * settings and annotations that take such a list. No value may contain the text.
   *
   * @return a separator such as {@code ","}, or empty for no constant
   */
  String join() default "";

  /**
   * The most values allowed. More are a compile error, never cut off.
   *
   * @return a positive count
   */
  int limit() default 1_000_000;

  /**
   * Makes likely slips compile errors: an unclosed brace, a broken sequence such as <code>{1..a}
   * </code>, or a range inside a list. Without it they are text, as in Bash.
   *
   * @return whether to report slips
   */
  boolean strict() default true;

  /**
   * Overrides the name of the generated class.
   *
   * @return a simple class name, or empty for the usual one
   */
  String className() default "";

  /**
   * Also generates a Bean Validation constraint of this name, such as {@code "ValidCode"}. It goes
   * on any {@code CharSequence}, and accepts what matches and {@code null}. It needs {@code
   * jakarta.validation} or {@code javax.validation} on the class path.
   *
   * @return a simple name for an annotation in the same package, or empty for none
   */
  String constraint() default "";

  /**
   * Examples that must match. Compilation fails if one does not.
   *
   * @return texts that the generated class accepts
   */
  String[] accepts() default {};

  /**
   * Examples that must not match. Compilation fails if one does.
   *
   * @return texts that the generated class rejects
   */
  String[] rejects() default {};
}
