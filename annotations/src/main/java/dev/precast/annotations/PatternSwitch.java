package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a lookup from a text to the first constant of an enum whose {@link When} matches it.
 *
 * <pre>
 * &#64;PatternSwitch
 * enum Asset {
 *   &#64;When(glob = "img/*.{png,jpg}") IMAGE,
 *   &#64;When(braces = "{index,about}.html") PAGE,
 *   &#64;Otherwise UNKNOWN
 * }
 *
 * AssetLookup.of("img/logo.png"); // IMAGE
 * </pre>
 *
 * <p>The class has {@code of(CharSequence)} and {@code find(CharSequence)}. A case that earlier
 * cases hide completely is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PatternSwitch {
  /**
   * Matches without regard to case, as {@link String#equalsIgnoreCase} does, in every locale.
   *
   * @return whether to ignore case
   */
  boolean ignoreCase() default false;

  /**
   * Lets glob wildcards match a dot at the start of a name.
   *
   * @return whether wildcards match hidden files
   */
  boolean dot() default false;

  /**
   * Overrides the name of the generated class.
   *
   * @return a simple class name, or empty for the usual one
   */
  String className() default "";
}
