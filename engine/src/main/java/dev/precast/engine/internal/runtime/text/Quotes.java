package dev.precast.engine.internal.runtime.text;

/** Shows a text of any length in a message. */
public final class Quotes {
  private Quotes() {}

  /** Quotes a text, without the middle of a long one, and with escapes for what cannot be seen. */
  public static String quote(CharSequence text) {
    String fillers = "\u034f\u115f\u1160\u17b4\u17b5\u180b\u180c\u180d\u180f\u2800\u3164\uffa0";
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0, length = text.length(); i < length; ) {
      int c = Character.codePointAt(text, i);
      int type = Character.getType(c);
      boolean isUnseen = type >= Character.SPACE_SEPARATOR && type <= Character.SURROGATE;
      boolean isFiller = c > '~' && (fillers.indexOf(c) >= 0 || c >> 4 == 0xfe0 || c >> 12 == 0xe0);
      for (int end = i + Character.charCount(c); i < end; i++) {
        if (c == ' ' || !(isUnseen || isFiller)) {
          out.append(text.charAt(i));
        } else if (c == '\n' || c == '\r' || c == '\t') {
          out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
        } else {
          out.append("\\u").append(Integer.toHexString(0x10000 | text.charAt(i)).substring(1, 5));
        }
      }
      if (i >= 50 && i < length - 50) {
        out.append("...");
        i = length - 51 + Character.charCount(Character.codePointAt(text, length - 51));
      }
    }
    return out.append('"').toString();
  }
}
