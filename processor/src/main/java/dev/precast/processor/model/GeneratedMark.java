package dev.precast.processor.model;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * How a class file shows that Precast generated it, from what, and whether it is up to date.
 *
 * @param origin the {@link Target#origin}
 * @param source a checksum of the whole source. As part of a constant, it also makes Gradle rebuild
 *     the users of a library after an edit that shows nowhere else in its API.
 * @param constants a checksum of the public constants, which other annotations can read
 */
public record GeneratedMark(String origin, String source, String constants) {
  /**
   * The annotation on every generated class, nested ones too. It has one name for all, since {@code
   * -Xlint:processing} warns about an annotation that the processor cannot claim by name.
   */
  public static final String ANNOTATION = "dev.precast.annotations.internal.Generated";

  /**
   * The package-private constant that holds the mark. As an element of the annotation, it would
   * cause a warning wherever the class is used without Precast's annotations. Its name gets
   * underscores where it would hide a user's type.
   */
  public static final String FIELD = "PRECAST_ORIGIN";

  /** Reads the value of that constant. */
  public static GeneratedMark parse(String value) {
    String[] words = (value + "  ").split(" ", -1);
    return new GeneratedMark(words[0], words[1], words[2]);
  }

  public static String checksumOf(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  @Override
  public String toString() {
    return origin + " " + source + " " + constants;
  }
}
