package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class that reads a text into typed fields, and writes it back.
 *
 * <pre>
 * &#64;TextTemplate("db{db:0..3}.orders_{month:01..12}")
 * record Table(int db, int month) {}
 *
 * TableLookup.parse("db1.orders_07"); // Table[db=1, month=7]
 * TableLookup.find("db1.orders_13");  // Optional.empty
 * TableLookup.format(1, 7);           // "db1.orders_07"
 * </pre>
 *
 * <p>The class has {@code matches(CharSequence)}, {@code REGEX}, {@code ANCHORED_REGEX} and {@code
 * pattern()}. If the template has fields, it also has {@code parse}, {@code find} and {@code
 * format}.
 *
 * <p>On a record, the components must be the fields, in the same order. A whole number fits {@code
 * int} or {@code long}, a decimal fits {@code BigDecimal}, braces fit an enum with a constant for
 * each value, and every field fits {@code String}. A field in an optional part is boxed, and null
 * when absent. What the record's constructor throws comes out of {@code parse} and {@code find}.
 * Anywhere else, the fields are a nested class {@code Fields}.
 *
 * <p>A template that could divide some text in two ways is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface TextTemplate {
  /**
   * The template. If left out, the annotated {@code String} constant is the template. A backslash
   * makes the next character text.
   *
   * <ul>
   *   <li><code>{n:0..255}</code>, <code>{n:01..12}</code>, <code>{n:1..}</code>: a whole number
   *   <li><code>{x:-90..90;scale=0..6}</code>: a decimal
   *   <li><code>{id}</code>: any text without a slash
   *   <li><code>{code:[A-Z0-9];length=3}</code>: characters of a bracket
   *   <li><code>{region:eu,us}</code>: one of the values of braces
   *   <li><code>{,:{port:1..65535}}</code>: an optional part
   *   <li><code>{http,https}</code>: braces that are matched and not returned
   * </ul>
   *
   * @return the template
   */
  String value() default "";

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
