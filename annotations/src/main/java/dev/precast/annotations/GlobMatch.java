package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a matcher for paths that reads globs as Bash does with {@code extglob} and {@code
 * globstar}.
 *
 * <pre>
 * &#64;GlobMatch({"src/**&#47;*.{java,kt}", "!**&#47;generated/**"})
 * interface Source {}
 *
 * SourceLookup.matches("src/App.kt");  // true
 * SourceLookup.couldMatchBelow("docs"); // false
 * </pre>
 *
 * <p>The class has {@code matches(CharSequence)}, {@code matches(Path)}, {@code
 * couldMatchBelow(CharSequence)}, {@code REGEX} and {@code pattern()}. Its {@code patterns()}
 * returns the patterns as they were written, in a new array, for a framework's {@code String...}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface GlobMatch {
  /**
   * The patterns. The last one that matches decides, and a leading {@code !} makes a pattern
   * exclude. If left out, the annotated {@code String} constant is the pattern.
   *
   * @return the patterns
   */
  String[] value() default {};

  /**
   * Reads the patterns as the file sets of Ant, Maven and Gradle do. Only {@code *}, {@code ?} and
   * {@code **} are special, so a leading {@code !} is text. A backslash is a slash, a final slash
   * stands for {@code /**}, and {@code a/**} also matches {@code a}. It implies {@link #dot}, and
   * cannot be combined with {@link #matchBase} or with turning {@link #globstar} off.
   *
   * @return whether the patterns are Ant's
   */
  boolean ant() default false;

  /**
   * Lets glob wildcards match a dot at the start of a name.
   *
   * @return whether wildcards match hidden files
   */
  boolean dot() default false;

  /**
   * Matches without regard to case, as {@link String#equalsIgnoreCase} does, in every locale.
   *
   * @return whether to ignore case
   */
  boolean ignoreCase() default false;

  /**
   * Compares a pattern without a slash with the last segment of the path alone.
   *
   * @return whether to match base names
   */
  boolean matchBase() default false;

  /**
   * Reads braces as lists and sequences. Without it they are text.
   *
   * @return whether braces are special
   */
  boolean braces() default true;

  /**
   * Reads <code>?(a|b)</code>, <code>*(a|b)</code>, <code>+(a|b)</code>, <code>&#64;(a|b)</code>
   * and <code>!(a|b)</code> as Bash's extended globs.
   *
   * @return whether extended globs are special
   */
  boolean extglob() default true;

  /**
   * Lets {@code **} stand for any number of directories. Without it, it is a {@code *}.
   *
   * @return whether two stars cross directories
   */
  boolean globstar() default true;

  /**
   * Makes likely slips compile errors: an unclosed brace, bracket or group, a broken sequence, or a
   * list that can match nothing. Without it they are read as Bash reads them.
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
