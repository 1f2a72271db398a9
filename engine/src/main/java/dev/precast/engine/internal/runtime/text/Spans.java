package dev.precast.engine.internal.runtime.text;

/** Tests and searches the part of a text from {@code start} to {@code end}. */
public final class Spans {
  private Spans() {}

  /** Tests whether part of a text starts with a word. */
  public static boolean startsWith(CharSequence text, int start, int end, String word) {
    if (word.length() > end - start) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (text.charAt(start + i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns where a character first stands in part of a text, or else the end of that part. */
  public static int indexOrEnd(CharSequence text, int start, int end, char c) {
    // A String is searched much faster, but always to its own end.
    if (text instanceof String && text.length() - end < 256) {
      int at = text.toString().indexOf(c, start);
      return at < 0 || at > end ? end : at;
    }
    int at = Math.min(start, end);
    while (at < end && text.charAt(at) != c) {
      at++;
    }
    return at;
  }

  /** Returns where a word first starts in part of a text, or else the end of that part. */
  public static int wordOrEnd(CharSequence text, int start, int end, String word) {
    int at = indexOrEnd(text, start, end, word.charAt(0));
    while (at < end && !startsWith(text, at, end, word)) {
      at = indexOrEnd(text, at + 1, end, word.charAt(0));
    }
    return at;
  }

  /** Returns where a word last ends in part of a text, or else the start of that part. */
  public static int lastEndOrStart(CharSequence text, int start, int end, String word) {
    int at = end;
    while (at - word.length() >= start && !startsWith(text, at - word.length(), at, word)) {
      at--;
    }
    return at - word.length() >= start ? at : start;
  }

  /**
   * Returns true if a long part of a String lacks some characters, which is quick to search for.
   */
  public static boolean isClearOf(CharSequence text, int start, int end, String characters) {
    boolean isClear = text instanceof String && end - start > 24 + text.length() - end;
    for (int i = 0; isClear && i < characters.length(); i++) {
      int at = text.toString().indexOf(characters.charAt(i), start);
      isClear = at < 0 || at >= end;
    }
    return isClear;
  }

  /** Passes code points from an index towards a limit on either side, as many as there are. */
  public static int skipCodePoints(CharSequence text, int from, int limit, int count) {
    int at = from;
    for (int i = 0; i < count && at != limit; i++) {
      at = Character.offsetByCodePoints(text, at, limit > from ? 1 : -1);
    }
    return at;
  }

  /** Tests that no blank, line break or byte-order mark stands at an end of part of a text. */
  public static boolean isTrimmed(CharSequence text, int start, int end) {
    return start == end || !(isMargin(text.charAt(start)) || isMargin(text.charAt(end - 1)));
  }

  /** Tests for a blank, a line break or a byte-order mark. */
  private static boolean isMargin(char c) {
    return c <= ' ' ? c == ' ' || c == '\t' || c == '\r' || c == '\n' : c == 0xfeff;
  }
}
