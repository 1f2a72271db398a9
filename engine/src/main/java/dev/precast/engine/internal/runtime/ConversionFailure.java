package dev.precast.engine.internal.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says that a field matches, but has no value. It never leaves the class that throws it. */
@SuppressWarnings("serial")
public final class ConversionFailure extends RuntimeException {
  /** The name of the field. */
  final String field;

  /** Where its text starts. */
  final int start;

  /**
   * Creates a failure.
   *
   * @param field the name of the field
   * @param start where its text starts
   * @param problem what to say after the name
   * @param cause what a parser threw, or null
   */
  public ConversionFailure(String field, int start, String problem, @Nullable Exception cause) {
    super(problem, cause);
    this.field = field;
    this.start = start;
  }

  /**
   * Creates the failure for an exception from a parser.
   *
   * @param field the name of the field
   * @param start where its text starts
   * @param found that text
   * @param cause the exception
   * @return the failure
   */
  public static ConversionFailure ofParser(
      String field, int start, CharSequence found, Exception cause) {
    String problem =
        "is " + Quotes.quote(found) + ", which gives " + Quotes.quote(cause.toString());
    return new ConversionFailure(field, start, problem, cause);
  }

  /**
   * Refuses a map whose keys collide so often that filling it would take quadratic time.
   *
   * @param counts how many of its keys have each hash code so far
   * @param hash that of one more key
   * @param field the name of the map
   */
  public static void countHash(Map<Integer, Integer> counts, int hash, String field) {
    int count = counts.getOrDefault(hash, 0) + 1;
    if (count > 256) {
      throw new ConversionFailure(field, 0, "has more than 256 keys with one hash code", null);
    }
    counts.put(hash, count);
  }

  /**
   * Refuses a number that would take too long to convert.
   *
   * @param text the whole text
   * @param start where the number starts
   * @param end where it ends
   * @param field the name of its field
   */
  public static void checkDigits(CharSequence text, int start, int end, String field) {
    int digits = 0;
    for (int i = start; end - start > 10_000 && i < end; i++) {
      if (text.charAt(i) >= '0' && ++digits > 10_000) {
        throw new ConversionFailure(field, start, "has more than 10,000 digits", null);
      }
    }
  }

  /**
   * Refuses a number that is too large for its type.
   *
   * @param value what it was converted to
   * @param start where the number starts
   * @param field the name of its field
   * @return the value
   */
  public static double checkFinite(double value, int start, String field) {
    if (Double.isInfinite(value)) {
      throw new ConversionFailure(field, start, "is too large for its type", null);
    }
    return value;
  }
}
