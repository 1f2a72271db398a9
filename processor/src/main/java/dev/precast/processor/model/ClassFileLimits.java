package dev.precast.processor.model;

/** What fits into a class file. */
public final class ClassFileLimits {
  /** One under the JVM's 65,535, which javac refuses as a number of characters. */
  public static final int CONSTANT_BYTES = 65_534;

  /** Each takes three of the 65,535 entries of the constant pool. */
  public static final int NAMED_CONSTANTS = 20_000;

  /** A method takes 255 slots of parameters, and each {@code long} fills two. */
  public static final int TEMPLATE_FIELDS = 120;

  /** The records in one template. Each takes a few dozen entries of the constant pool. */
  public static final int TEMPLATE_TYPES = 2_000;

  private ClassFileLimits() {}

  /** Returns the size of {@code text} in a class file's modified UTF-8. */
  public static int bytesOf(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      bytes += bytesOf(text.charAt(i));
    }
    return bytes;
  }

  public static int bytesOf(char c) {
    return c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
  }

  public static boolean fitsConstant(String text) {
    return bytesOf(text) <= CONSTANT_BYTES;
  }
}
