package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the patterns that select a constant of a {@link PatternSwitch} enum. The constant is
 * selected when any of the three lists matches.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface When {
  /**
   * Brace patterns, as in {@link BraceExpand}.
   *
   * @return the patterns
   */
  String[] braces() default {};

  /**
   * A glob list, as in {@link GlobMatch}.
   *
   * @return the patterns
   */
  String[] glob() default {};

  /**
   * A wildcard list, as in {@link WildcardMatch}.
   *
   * @return the patterns
   */
  String[] wildcard() default {};
}
