package dev.precast.processor.source;

import dev.precast.engine.internal.error.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes Javadoc in which users' text stays text. */
public final class Javadoc {
  private static final int LINE = 92;
  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_QUOTES = 8;

  /** Users' text is always quoted, so it cannot end a line like this. */
  private static final String OPENING = " /**\n";

  /** Stands for a space that a line must not break at. No quoted text has it. */
  private static final char TIE = '\0';

  /** What means something to HTML, Javadoc or the compiler. */
  private static final Pattern SPECIAL = Pattern.compile("[&<>@\\\\{}]|(?<=\\*)/");

  private Javadoc() {}

  /** Returns {@code text} in code font, shortened if it is long. */
  public static String code(String text) {
    String shown = text.isEmpty() ? "\"\"" : Wording.visible(Wording.shorten(text, LONGEST_QUOTE));
    return (isSafeInCodeTag(shown)
            ? "{@code " + shown + "}"
            : "<code>" + entities(shown) + "</code>")
        .replace(' ', TIE);
  }

  /** Returns words that may quote the user, in the usual font. */
  public static String prose(String text) {
    return isSafeInCodeTag(text) && !text.matches(".*[&<>].*") ? text : entities(text);
  }

  /** Returns the first few texts in code font, as in "a, b and c". */
  public static String enumerate(List<String> texts) {
    List<String> quoted =
        new ArrayList<>(texts.stream().limit(MOST_QUOTES).map(Javadoc::code).toList());
    String last =
        texts.size() > MOST_QUOTES
            ? (texts.size() - MOST_QUOTES) + " more"
            : quoted.remove(quoted.size() - 1);
    return quoted.isEmpty() ? last : String.join(", ", quoted) + " and " + last;
  }

  /** Returns a number with commas between its thousands. */
  public static String number(long value) {
    return Wording.format("%s", List.of(value));
  }

  /** Returns a paragraph of samples. */
  public static String samples(List<String> accepted, List<String> rejected) {
    String accepts = accepted.isEmpty() ? "" : "Accepts " + enumerate(accepted) + ". ";
    return (accepts + (rejected.isEmpty() ? "" : "Rejects " + enumerate(rejected) + ".")).strip();
  }

  /** Returns the paragraphs that are not empty, filled into lines. */
  static String paragraphs(List<String> paragraphs) {
    StringBuilder out = new StringBuilder();
    for (String paragraph : paragraphs) {
      if (!paragraph.isEmpty()) {
        out.append(out.isEmpty() ? fill(paragraph) : "\n" + fill("<p>" + paragraph));
      }
    }
    return out.toString();
  }

  static String fill(String paragraph) {
    StringBuilder out = new StringBuilder(paragraph).append('\n');
    for (int lineStart = 0; out.length() - lineStart > LINE; ) {
      int space = out.lastIndexOf(" ", lineStart + LINE);
      space = space > lineStart ? space : out.indexOf(" ", lineStart);
      if (space < 0) {
        break;
      }
      out.setCharAt(space, '\n');
      lineStart = space + 1;
    }
    return out.toString().replace(TIE, ' ');
  }

  /** Puts each comment of one line between its marks, which JavaPoet gives lines of their own. */
  static String joinShortComments(String source) {
    StringBuilder out = new StringBuilder(source.length());
    int copied = 0;
    for (int open = source.indexOf(OPENING); open >= 0; open = source.indexOf(OPENING, open + 1)) {
      int text = source.indexOf('*', open + OPENING.length()) + 1;
      int lineEnd = source.indexOf('\n', text);
      int nextStar = source.indexOf('*', lineEnd);
      if (source.startsWith("*/", nextStar)) {
        out.append(source, copied, open).append(" /**").append(source, text, lineEnd).append(' ');
        copied = nextStar;
      }
    }
    return out.append(source, copied, source.length()).toString();
  }

  /** A backslash could begin a Unicode escape, and a stray brace would end the tag. */
  private static boolean isSafeInCodeTag(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
    }
    return depth == 0 && !text.contains("*/") && !text.contains("\\") && !text.contains("@");
  }

  private static String entities(String text) {
    return SPECIAL.matcher(text).replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
  }
}
