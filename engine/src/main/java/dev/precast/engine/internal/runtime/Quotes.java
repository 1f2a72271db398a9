package dev.precast.engine.internal.runtime;

/** Shows a text of any length in a message. */
public final class Quotes {
  /** A longer text loses its middle. */
  public static final int LONGEST = 100;

  /** Has no instances. */
  private Quotes() {}

  /**
   * Quotes a text.
   *
   * @param text the text
   * @return the text in double quotes, short and on one line
   */
  public static String quote(CharSequence text) {
    return '"' + visible(shorten(text, LONGEST)) + '"';
  }

  /**
   * Cuts the middle out of a long text, but never through a surrogate pair.
   *
   * @param text the text
   * @param most how many of its characters may stay, at least 2
   * @return its ends, with three dots for what is cut
   */
  public static String shorten(CharSequence text, int most) {
    int length = text.length();
    if (length <= most) {
      return text.toString();
    }
    int head = most / 2;
    int tail = length - head;
    head -= Character.isSurrogatePair(text.charAt(head - 1), text.charAt(head)) ? 1 : 0;
    tail += Character.isSurrogatePair(text.charAt(tail - 1), text.charAt(tail)) ? 1 : 0;
    return text.subSequence(0, head) + "..." + text.subSequence(tail, length);
  }

  /**
   * Escapes each character that cannot be seen or told from a space, as Java does.
   *
   * @param text the text
   * @return the text on one line
   */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      int named = "\n\r\t".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("nrt".charAt(named));
      } else if (isInvisible(c)) {
        for (char half : Character.toChars(c)) {
          out.append('\\').append('u').append(Integer.toHexString(0x10000 | half), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /**
   * Tests for a control, a separator other than the space, a stray surrogate, or one of Unicode's
   * default ignorables.
   *
   * @param c a code point
   * @return whether it is one
   */
  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return (type >= Character.SPACE_SEPARATOR && type <= Character.SURROGATE && c != ' ')
        || "\u034f\u115f\u1160\u17b4\u17b5\u180b\u180c\u180d\u180f\u2800\u3164\uffa0".indexOf(c)
            >= 0
        || (c >= 0xfe00 && c <= 0xfe0f)
        || (c >= 0xe0000 && c <= 0xe0fff);
  }
}
