package dev.precast.processor.source;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.model.ClassFileLimits;
import java.util.ArrayList;
import java.util.List;

/** Writes values as Java literals that every compiler reads alike. */
public final class Literals {
  private static final int LINE = 88;

  /** Each element of an array initializer takes up to 8 bytes of its method. */
  private static final int MOST_NUMBERS_LISTED = 100;

  private Literals() {}

  public static CodeBlock number(long value) {
    if (value == Long.MIN_VALUE || value == Long.MAX_VALUE) {
      return CodeBlock.of("$T.$L_VALUE", Long.class, value < 0 ? "MIN" : "MAX");
    }
    return CodeBlock.of("$L", digits(value));
  }

  /** Returns a number for code that is put together as text, and so can name no type. */
  public static String digits(long value) {
    return value == (int) value ? Long.toString(value) : value + "L";
  }

  public static String codePoint(int c) {
    return c < 0x80 ? character(c) : "0x" + Integer.toHexString(c);
  }

  public static String character(int c) {
    return c == '\'' ? "'\\''" : c == '"' ? "'\"'" : "'" + escape((char) c, false) + "'";
  }

  /**
   * Returns an expression for any text, broken into lines. It is a compile-time constant if the
   * text fits one.
   */
  public static CodeBlock string(String text) {
    List<String> constants = new ArrayList<>();
    StringBuilder out = new StringBuilder("\"");
    int lineStart = 0;
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += ClassFileLimits.bytesOf(c);
      if (bytes > ClassFileLimits.CONSTANT_BYTES) {
        constants.add(out.append('"').toString());
        out = new StringBuilder("\"");
        lineStart = 0;
        bytes = ClassFileLimits.bytesOf(c);
      } else if (out.length() - lineStart > LINE) {
        lineStart = out.length();
        out.append("\"\n+ \"");
      }
      // javac 17 miscounts the backslashes that follow the escape of a lone high surrogate.
      boolean misread = c == '\\' && i > 0 && Character.isHighSurrogate(text.charAt(i - 1));
      out.append(
          misread
              ? "\\134"
              : escape(c, i + 1 < text.length() && Character.isDigit(text.charAt(i + 1))));
    }
    constants.add(out.append('"').toString());
    if (constants.size() == 1) {
      return CodeBlock.of("$L", constants.get(0));
    }
    // String.join would need Android's API level 26.
    return CodeBlock.of(
        "new $T()\n.append($L)\n.toString()",
        StringBuilder.class,
        String.join(")\n.append(", constants));
  }

  /** Returns a text to call a method on, in parentheses if it is a sum of several lines. */
  public static CodeBlock receiver(String text) {
    CodeBlock literal = string(text);
    return literal.toString().contains("\n") ? CodeBlock.of("($L)", literal) : literal;
  }

  /**
   * Returns the words of a message that quote a text, on one line and no longer than {@code
   * length}.
   */
  public static String quote(String text, int length) {
    return '"' + Wording.visible(Wording.shorten(text, length)) + '"';
  }

  /** Returns an array initializer with as many strings to a line as fit. */
  public static CodeBlock array(List<String> values) {
    CodeBlock.Builder code = CodeBlock.builder().add("{$>");
    int column = LINE;
    for (String value : values) {
      int width = value.length() + "\"\", ".length();
      code.add(column + width > LINE ? "\n$L," : " $L,", string(value));
      column = column + width > LINE ? width : column + width;
    }
    return code.add("$<\n}").build();
  }

  /** Returns the declaration of a local array of numbers that each fit a char. */
  public static CodeBlock smallNumbers(String name, List<Integer> numbers) {
    if (numbers.size() <= MOST_NUMBERS_LISTED) {
      List<CodeBlock> each = numbers.stream().map(Literals::number).toList();
      return CodeBlock.of("int[] $L = {$L}", name, CodeBlock.join(each, ",$W"));
    }
    String packed = numbers.stream().map(Character::toString).collect(joining());
    return CodeBlock.of(
        "char[] $L =$L.toCharArray()", name, onNewLine(CodeBlock.of("($L)", string(packed))));
  }

  /** Moves a long value to lines of its own. */
  public static CodeBlock onNewLine(CodeBlock value) {
    return CodeBlock.of("\n$>$>$L$<$<", value);
  }

  /** Replaces each character beyond ASCII with its Unicode escape, valid anywhere in a source. */
  static String toAscii(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x80) {
        out.append(c);
      } else {
        out.append(unicodeEscape(c));
      }
    }
    return out.toString();
  }

  private static String escape(char c, boolean digitFollows) {
    int named = "\"\\\n\r\t".indexOf(c);
    if (named >= 0) {
      return "\\" + "\"\\nrt".charAt(named);
    }
    if (c >= 0x80) {
      return unicodeEscape(c);
    }
    if (c >= ' ' && c != 0x7f) {
      return String.valueOf(c);
    }
    String octal = Integer.toOctalString(c);
    return "\\" + (digitFollows ? "0".repeat(3 - octal.length()) : "") + octal;
  }

  private static String unicodeEscape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
