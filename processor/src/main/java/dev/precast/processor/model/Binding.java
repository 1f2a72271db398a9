package dev.precast.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the text of one capture becomes a Java value, and back. */
public sealed interface Binding {
  /** Returns the type of the value. Where that has a primitive form, it is that. */
  JavaType type();

  /** The text as it is written. */
  record Text() implements Binding {
    @Override
    public JavaType type() {
      return JavaType.STRING;
    }
  }

  /** A whole number of at most 64 bits, as a primitive or a {@code BigInteger}. */
  record Whole(JavaType type) implements Binding {}

  /** A decimal, as a {@code BigDecimal}, {@code BigInteger}, {@code double} or {@code float}. */
  record Decimal(JavaType type) implements Binding {}

  /** A type that the token itself stands for, such as {@code UUID}. */
  record Typed(JavaType type) implements Binding {}

  /** Listed values that each stand for a constant. */
  sealed interface Listed extends Binding {
    /** Returns the distinct values, in order. */
    List<String> values();
  }

  /** An enum, with the name of the constant for each value. */
  record Constants(JavaType.Named type, List<String> values, List<String> names)
      implements Listed {}

  /** A {@code boolean}, whose first values are true, and the others false. */
  record Flag(List<String> values, int trueValues) implements Listed {
    @Override
    public JavaType type() {
      return JavaType.Primitive.BOOLEAN;
    }
  }

  /** The text of a type that no converter writes. */
  enum Form {
    /** That of a converter without a {@code format}. */
    NONE,
    TO_STRING,
    /** Its {@code toString} in either case, although its parser takes other texts too. */
    CANONICAL,
    /** A locale's, whose usual parser drops what it does not understand. */
    LANGUAGE_TAG,
    // These name the formatter that writes the zero seconds which toString leaves out.
    ISO_LOCAL_TIME,
    ISO_LOCAL_DATE_TIME,
    ISO_OFFSET_TIME,
    ISO_OFFSET_DATE_TIME,
    ISO_ZONED_DATE_TIME
  }

  /**
   * A type that a static method reads.
   *
   * @param takesCharSequence whether that method has no {@code String} for its parameter
   * @param formatted the parameter of the owner's {@code format}; null if that is no converter
   */
  record Parsed(
      JavaType type,
      JavaType.Named owner,
      String method,
      boolean takesCharSequence,
      @Nullable JavaType formatted,
      Form form)
      implements Binding {}

  /** A record, a sealed interface, an entry of a map, a list or a map. */
  record Composite(JavaType type) implements Binding {}
}
