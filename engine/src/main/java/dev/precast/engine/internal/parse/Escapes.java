package dev.precast.engine.internal.parse;

/** Adds and removes the backslashes that make the next character plain text. */
public final class Escapes {
  private Escapes() {}

  /** Puts a backslash before each backslash and each character of {@code special}. */
  public static String add(String text, String special) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' || special.indexOf(c) >= 0) {
        out.append('\\');
      }
      out.append(c);
    }
    return out.toString();
  }

  /** Drops each escaping backslash. One at the very end escapes nothing, and stays. */
  public static String remove(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\\' && i + 1 < text.length()) {
        i++;
      }
      out.append(text.charAt(i));
    }
    return out.toString();
  }
}
