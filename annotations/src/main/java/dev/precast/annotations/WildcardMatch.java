package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a matcher for plain text, where {@code *} is any run of characters and {@code ?} is
 * one.
 *
 * <pre>
 * &#64;WildcardMatch({"*.example.com", "!admin.*"})
 * interface Host {}
 *
 * HostLookup.matches("www.example.com");   // true
 * HostLookup.matches("admin.example.com"); // false
 * </pre>
 *
 * <p>The class has {@code matches(CharSequence)}, {@code REGEX} and {@code pattern()}. Its {@code
 * patterns()} returns the patterns as they were written, in a new array, for a framework's {@code
 * String...}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface WildcardMatch {
  /**
   * The patterns. A leading {@code !} makes a pattern exclude, wherever it stands in the list. If
   * left out, the annotated {@code String} constant is the pattern.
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
   * Requires every pattern without a {@code !} to match, instead of one of them.
   *
   * @return whether all must match
   */
  boolean allPatterns() default false;

  /**
   * Reads {@code ?} as any one character. Without it, it is text.
   *
   * @return whether the question mark is special
   */
  boolean questionMark() default true;

  /**
   * Makes a list that can match nothing a compile error.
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
