package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a regex constant, a matcher, a parser and a formatter for a range of decimals.
 *
 * <pre>
 * &#64;DecimalRegex(min = "-90", max = "90", maxScale = 6)
 * interface Latitude {}
 *
 * LatitudeLookup.matches("90.000001"); // false
 * LatitudeLookup.parse("52.520");      // a BigDecimal with scale 3
 * </pre>
 *
 * <p>A text is an optional {@code -}, ASCII digits with no leading zero, and optionally a point
 * with more digits. Bounds have the same form, and any size. Nothing is ever rounded.
 *
 * <p>The class has {@code matches}, {@code contains(BigDecimal)}, {@code parse}, {@code parseOr},
 * {@code format}, {@code REGEX}, {@code ANCHORED_REGEX} and {@code pattern()}. If the annotated
 * field is a number constant, it must lie in the range.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface DecimalRegex {
  /**
   * The lower bound, such as {@code "-0.5"}.
   *
   * @return the bound, or empty for none
   */
  String min() default "";

  /**
   * The upper bound.
   *
   * @return the bound, or empty for none
   */
  String max() default "";

  /**
   * Leaves out {@link #min} itself.
   *
   * @return whether numbers must be above the lower bound
   */
  boolean minExclusive() default false;

  /**
   * Leaves out {@link #max} itself.
   *
   * @return whether numbers must be below the upper bound
   */
  boolean maxExclusive() default false;

  /**
   * The fewest digits that a text has after its point, up to 1,000.
   *
   * @return the smallest scale
   */
  int minScale() default 0;

  /**
   * The most digits that a text has after its point, up to 1,000. With 0 it has no point.
   *
   * @return the largest scale, or {@link Integer#MAX_VALUE} for no limit
   */
  int maxScale() default Integer.MAX_VALUE;

  /**
   * Also accepts a plus sign, and a minus sign before zero: {@code +1}, {@code -0.0}.
   *
   * @return whether needless signs match
   */
  boolean lenientSign() default false;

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
