package dev.precast.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the class that converts one parameter of a record, a constructor or a static method with a
 * {@link TextTemplate}.
 *
 * <pre>
 * &#64;TextTemplate("/search/{query}")
 * record Search(&#64;TextConverter(UrlText.class) String query) {}
 *
 * final class UrlText {
 *   static String parse(String text) { return URLDecoder.decode(text, UTF_8); }
 *   static String format(String value) { return URLEncoder.encode(value, UTF_8); }
 * }
 * </pre>
 *
 * <p>The field's spec only fixes where its text starts and ends, and sees that text before it is
 * converted. On a list, the converter may take each item. If its {@code parse} throws, the
 * generated {@code parse} throws an {@code IllegalArgumentException} with that cause, and {@code
 * find} is empty.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface TextConverter {
  /**
   * The converter.
   *
   * @return a class with a {@code static T parse(String)} and, if the template is to be written
   *     too, a {@code static String format(T)}
   */
  Class<?> value();
}
