package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a regex constant, a matcher and a parser for a range of whole numbers.
 *
 * <pre>
 * &#64;RangeRegex(min = 1, max = 65535)
 * interface Port {}
 *
 * PortLookup.matches("65536"); // false
 * PortLookup.parse("8080");    // 8080
 * </pre>
 *
 * <p>The class has {@code MIN}, {@code MAX}, {@code matches}, {@code contains(long)}, {@code
 * parse}, {@code parseOr}, {@code format}, {@code REGEX}, {@code ANCHORED_REGEX} and {@code
 * pattern()}. Numbers are {@code int} where the range fits, else {@code long}. If the annotated
 * field is a number constant, it must lie in the range.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface RangeRegex {
  /**
   * The lower bound, included; left out, the smallest {@code long}. Swapped bounds are flipped.
   *
   * @return the first bound
   */
  long min() default Long.MIN_VALUE;

  /**
   * The upper bound, included; left out, the largest {@code long}.
   *
   * @return the second bound
   */
  long max() default Long.MAX_VALUE;

  /**
   * The distance between numbers, counted from {@link #min} as written. Its sign is ignored, and 0
   * means 1.
   *
   * @return the step
   */
  long step() default 1;

  /**
   * Pads the digits with zeros to at least this many. A minus sign is not counted.
   *
   * @return the width, or 0 for no padding
   */
  int width() default 0;

  /**
   * Also accepts fewer zeros than {@link #width} asks for: {@code 7} and {@code 07} beside {@code
   * 007}.
   *
   * @return whether padding may be left out
   */
  boolean optionalZeros() default false;

  /**
   * The radix of the text, from 2 to 36. Letters match in either case, and are written in lower
   * case.
   *
   * @return the radix, such as 16 for hexadecimal
   */
  int radix() default 10;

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
