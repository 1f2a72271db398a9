package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;

/** The spelling of literals, classes and quantifiers in a regex. */
final class RegexText {
  static final String NOTHING = "[^\\s\\S]";

  /** No letter has more cases than this. */
  static final int MOST_CASES = 4;

  /** What Java reserves in a class. It does for globs, whose lookaheads not every engine has. */
  static final String JAVA_CLASS = "\\^-[]";

  /** The same for Java, RE2, PCRE2 and JavaScript, whose flag v reserves more. */
  static final String PORTABLE_CLASS = JAVA_CLASS + "/(){}|";

  private static final String SPECIAL = "\\^$.|?*+()[]{}";

  private RegexText() {}

  static void appendLiteral(StringBuilder out, String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      appendChar(out, c, SPECIAL);
      i += Character.charCount(c);
    }
  }

  static String classOf(CharSet set) {
    StringBuilder out = new StringBuilder();
    appendClass(out, set, JAVA_CLASS);
    return out.toString();
  }

  static void appendClass(StringBuilder out, CharSet set, String specialInClass) {
    boolean negated = set.contains(Character.MAX_CODE_POINT);
    CharSet listed = negated ? set.complement() : set;
    if (listed.isEmpty()) {
      out.append("[\\s\\S]");
      return;
    }
    out.append(negated ? "[^" : "[");
    for (int i = 0; i < listed.rangeCount(); i++) {
      int low = listed.low(i);
      int high = listed.high(i);
      appendChar(out, low, specialInClass);
      if (high > low + 1) {
        out.append('-');
      }
      if (high > low) {
        appendChar(out, high, specialInClass);
      }
    }
    out.append(']');
  }

  static String lookaheadOf(Expr.Guard guard) {
    String nameChar = classOf(guard.separators().complement());
    String separator = guard.separators().size() == 1 ? "/" : classOf(guard.separators());
    return switch (guard.test()) {
      case END -> "\\z";
      case NOT_END -> "(?!\\z)";
      case NOT_HIDDEN -> "(?!\\.)";
      case NOT_DOTS -> "(?!\\.\\.?(?!" + nameChar + "))";
      case NOT_EMPTY -> "(?=" + nameChar + ")";
      case NOT_SEPARATOR -> "(?!" + separator + ")";
      case NOT_ONE_DOT -> "(?!\\.(?!" + nameChar + "))";
      case NOT_DOT_SEPARATOR -> "(?!\\." + separator + ")";
    };
  }

  static void appendQuantifier(StringBuilder out, int min, int max) {
    if (max == Expr.Repeat.UNBOUNDED) {
      out.append(min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}");
    } else if (min == 0 && max == 1) {
      out.append('?');
    } else if (min == max) {
      out.append('{').append(min).append('}');
    } else {
      out.append('{').append(min).append(',').append(max).append('}');
    }
  }

  private static void appendChar(StringBuilder out, int c, String special) {
    if (('0' <= c && c <= '9') || ('a' <= c && c <= 'z')) {
      out.append((char) c);
    } else if (Character.isISOControl(c)) {
      out.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
    } else if (CharSet.SURROGATES.contains(c)) {
      out.append("\\x{").append(Integer.toHexString(c)).append('}');
    } else if (special.indexOf(c) >= 0) {
      out.append('\\').append((char) c);
    } else {
      out.appendCodePoint(c);
    }
  }
}
