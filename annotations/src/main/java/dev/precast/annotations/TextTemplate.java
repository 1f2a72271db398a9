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
 * &#64;TextTemplate("ORD-{year}-{seq}")
 * record OrderId(int year, long seq) {}
 *
 * OrderIdLookup.parse("ORD-2026-17"); // OrderId[year=2026, seq=17]
 * OrderIdLookup.find("ORD-2026");     // Optional.empty
 * OrderIdLookup.format(2026, 17);     // "ORD-2026-17"
 * </pre>
 *
 * <p>The class has {@code matches(CharSequence)}, {@code REGEX}, {@code ANCHORED_REGEX} and {@code
 * pattern()}. If the template has fields, it also has {@code parse}, {@code find} and {@code
 * format}.
 *
 * <p>On a record, a constructor or a static method, each field is the parameter of its name. On a
 * class, the annotation stands for the constructor whose parameters are the fields. A parameter's
 * type says what its field reads: a number, a {@code boolean}, an enum, a {@code UUID}, a date or a
 * time, another type with a template, a {@code List}, a {@code Map}, an {@code Optional}, or any
 * type with its own parser or a {@link TextConverter}. What the constructor or the method throws
 * comes out of {@code parse} and {@code find}.
 *
 * <p>On a sealed interface and without a value, the template is the choice among the permitted
 * types. On any other interface or a constant, the fields are a nested class {@code Fields}.
 *
 * <p>A template that could read some text in two ways is a compile error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface TextTemplate {
  /**
   * The template. If left out, the annotated {@code String} constant is the template. A backslash
   * makes the next character text.
   *
   * <ul>
   *   <li><code>{n:0..255}</code>, <code>{n:01..12}</code>, <code>{n:1..}</code>: a whole number
   *   <li><code>{x:-90..90;scale=0..6}</code>: a decimal
   *   <li><code>{id}</code>: what the parameter's type reads; for a string, any text without a
   *       slash
   *   <li><code>{code:[A-Z0-9];length=3}</code>: characters of a bracket
   *   <li><code>{region:eu,us}</code>: one of the values of braces
   *   <li><code>{tags;separator=,}</code>: a list
   *   <li><code>{,:{port:1..65535}}</code>: an optional part
   *   <li><code>{http,https}</code>: braces that are matched and not returned
   * </ul>
   *
   * @return the template
   */
  String value() default "";

  /**
   * The characters that a star, and so a text field without a spec, cannot hold. A slash brings the
   * backslash with it, and the field is then not {@code .} or {@code ..} either. A comma brings the
   * double quote.
   *
   * @return the characters, in any order
   */
  String delimiters() default "/";

  /**
   * Lets the template's own text and specs match in any case. An ASCII letter matches only ASCII.
   *
   * @return whether case is ignored
   */
  boolean ignoreCase() default false;

  /**
   * For text that people type: allows spaces and tabs at both ends and around each field, and any
   * run of them where the template has one. The two ends may also have line breaks and a byte-order
   * mark. {@code format} writes the template as it stands.
   *
   * @return whether blanks are lenient
   */
  boolean lenientSpaces() default false;

  /**
   * Lets the template's stars and negated brackets hold CR, LF, NUL and U+FEFF. Without it, no
   * value can add a line to what {@code format} writes.
   *
   * @return whether a text field can have several lines
   */
  boolean multiline() default false;

  /**
   * Adds {@code search}, {@code searchAll} and {@code replaceAll}, which find matches in a longer
   * text. A match takes no part of a word or a number.
   *
   * @return whether the class can search
   */
  boolean search() default false;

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
