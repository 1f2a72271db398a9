package dev.precast.engine.internal.error;

import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.match.PatternException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Formats messages alike in every locale, and keeps users' text in them short and on one line. */
public final class Wording {
  private static final int CONTEXT = 50;
  private static final int LONGEST_ARGUMENT = 200;

  private Wording() {}

  /** Returns the formatted template behind a searchable tag, as in {@code [PrecastBadBound]}. */
  public static String headline(Enum<?> kind, String template, List<?> arguments) {
    StringBuilder tag = new StringBuilder("[Precast");
    for (String word : kind.name().split("_", -1)) {
      tag.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return tag + "] " + format(template, arguments);
  }

  /** Fills the template's {@code %s} with the arguments. Counts get thousands separators. */
  public static String format(String template, List<?> arguments) {
    return String.format(Locale.ROOT, template, arguments.stream().map(Wording::show).toArray());
  }

  /** Fills in both templates, with the position of the spot as their first argument. */
  static PatternException refusal(
      Enum<?> kind, String cause, String fix, Source source, Object... arguments) {
    String pattern = source.pattern();
    List<Object> all = new ArrayList<>();
    all.add(pattern.codePointCount(0, source.offset()) + 1);
    all.addAll(List.of(arguments));
    String message =
        message(headline(kind, cause, all), pattern, source.offset(), format(fix, all));
    return new PatternException(message, pattern, source.offset());
  }

  /** Returns the cause, the spot and the fix, on lines of their own. */
  public static String message(String cause, String pattern, int offset, String fix) {
    return cause + "\n" + excerpt(pattern, offset) + "\n" + fix;
  }

  /** Returns two lines: the text around {@code offset}, and a caret under it. */
  private static String excerpt(String text, int offset) {
    int start = Math.max(0, offset - CONTEXT);
    int end = Math.min(text.length(), start + 2 * CONTEXT);
    String before = (start > 0 ? "..." : "") + visible(text.substring(start, offset));
    String after = visible(text.substring(offset, end)) + (end < text.length() ? "..." : "");
    int column = before.codePointCount(0, before.length());
    return "    " + before + after + "\n    " + " ".repeat(column) + "^";
  }

  /** Replaces the characters that cannot be seen with Java's escapes for them. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .mapToObj(c -> Quotes.quote(Character.toString(c)))
        .forEach(quoted -> out.append(quoted, 1, quoted.length() - 1));
    return out.toString();
  }

  /**
   * Cuts the middle out of a text longer than {@code length}, but never through a surrogate pair.
   */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int head = length / 2;
    int tail = text.length() - head;
    head -= Character.isSurrogatePair(text.charAt(head - 1), text.charAt(head)) ? 1 : 0;
    tail += Character.isSurrogatePair(text.charAt(tail - 1), text.charAt(tail)) ? 1 : 0;
    return text.substring(0, head) + "..." + text.substring(tail);
  }

  /** Words the size of something that was given up on before its end. */
  public static String atLeast(long size) {
    return "at least " + show(size);
  }

  private static String show(Object argument) {
    if (!(argument instanceof Number)) {
      return visible(shorten(argument.toString(), LONGEST_ARGUMENT));
    }
    String digits = argument.toString();
    return digits.length() > 80
        ? "about " + digits.charAt(0) + "." + digits.substring(1, 3) + "e" + (digits.length() - 1)
        : String.format(Locale.ROOT, "%,d", new BigInteger(digits));
  }
}
