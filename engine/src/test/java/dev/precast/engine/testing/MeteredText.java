package dev.precast.engine.testing;

/** A text that counts how often a character is read, and stops a reader that goes too far. */
public final class MeteredText implements CharSequence {
  /** Thrown at the first read beyond the limit. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final String text;
  private final long mostReads;
  private long reads;

  public MeteredText(String text, long mostReads) {
    this.text = text;
    this.mostReads = mostReads;
  }

  @Override
  public char charAt(int index) {
    if (++reads > mostReads) {
      throw new Exhausted();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
