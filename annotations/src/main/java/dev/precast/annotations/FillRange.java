package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates the list of numbers or letters between two bounds, and a lookup for them.
 *
 * <pre>
 * &#64;FillRange(from = "0", to = "255", format = "bucket-%02x")
 * interface Bucket {}
 *
 * BucketLookup.get(171);             // "bucket-ab"
 * BucketLookup.indexOf("bucket-ff"); // 255
 * </pre>
 *
 * <p>The class has the members that {@link BraceExpand} generates, and {@code longs()} for numbers.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface FillRange {
  /**
   * The first value: a whole number or one letter. Leading zeros pad every value.
   *
   * @return the first bound
   */
  String from();

  /**
   * The last value, of the same kind as {@link #from}. It may be the smaller one.
   *
   * @return the second bound
   */
  String to();

  /**
   * The distance between values. Its sign is ignored, and 0 means 1.
   *
   * @return the step
   */
  long step() default 1;

  /**
   * Text around one {@code %d}, {@code %x}, {@code %X} or {@code %s}, with an optional zero flag
   * and width, as in {@code node-%03d}. Write {@code %%} for a percent sign.
   *
   * @return the format of each value
   */
  String format() default "%s";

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
