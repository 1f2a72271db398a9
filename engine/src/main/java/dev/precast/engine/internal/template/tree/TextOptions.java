package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * How one template reads its own text.
 *
 * @param delimiters the characters that a star cannot hold
 * @param multiline whether stars and negated brackets can hold {@link #LINE_BORDERS}
 */
public record TextOptions(
    String delimiters, boolean ignoreCase, boolean lenientSpaces, boolean multiline) {
  public static final TextOptions DEFAULT =
      new TextOptions(
          "/", /* ignoreCase= */ false, /* lenientSpaces= */ false, /* multiline= */ false);

  public static final CharSet BLANKS = CharSet.of(" \t");

  /** What {@code lenientSpaces} allows at the ends of the whole text. */
  public static final CharSet MARGINS = CharSet.of(" \t\r\n\uFEFF");

  /** What would forge a line or cut a string short, or is left over from how a file was saved. */
  static final CharSet LINE_BORDERS = CharSet.of("\r\n\0\uFEFF");

  private static final CharSet ASCII = CharSet.range(0, 127);

  /** Text without blanks, or a run of blanks, which may be optional. */
  record Chunk(String text, boolean isBlank, boolean isOptional) {}

  /** Returns the options for an alternative that is read through a sealed interface. */
  TextOptions within(TextOptions outer) {
    return new TextOptions(
        outer.delimiters.equals(DEFAULT.delimiters) ? delimiters : outer.delimiters + delimiters,
        ignoreCase || outer.ignoreCase,
        lenientSpaces || outer.lenientSpaces,
        multiline || outer.multiline);
  }

  public TextOptions withDelimiters(String others) {
    return new TextOptions(others, ignoreCase, lenientSpaces, multiline);
  }

  public TextOptions withIgnoreCase() {
    return new TextOptions(delimiters, /* ignoreCase= */ true, lenientSpaces, multiline);
  }

  public TextOptions withLenientSpaces() {
    return new TextOptions(delimiters, ignoreCase, /* lenientSpaces= */ true, multiline);
  }

  public TextOptions withMultiline() {
    return new TextOptions(delimiters, ignoreCase, lenientSpaces, /* multiline= */ true);
  }

  /** Returns the characters of a star. Windows has another slash, and CSV quotes its commas. */
  CharSet starMembers() {
    String implied =
        (delimiters.contains("/") ? "\\" : "") + (delimiters.contains(",") ? "\"" : "");
    return allBut(CharSet.of(delimiters + implied));
  }

  /** Returns the characters of two stars or a negated bracket. */
  CharSet allBut(CharSet listed) {
    return (multiline ? listed : listed.union(LINE_BORDERS)).complement();
  }

  /** Returns the set with the other cases of its members. ASCII matches only ASCII. */
  CharSet inAnyCase(CharSet set) {
    if (!ignoreCase) {
      return set;
    }
    return CaseFolding.casesOf(set.intersection(ASCII))
        .intersection(ASCII)
        .union(CaseFolding.casesOf(set.minus(ASCII)).minus(ASCII));
  }

  /** Divides a text at its runs of blanks, if they are lenient. */
  List<Chunk> chunksOf(String text) {
    List<Chunk> chunks = new ArrayList<>();
    for (int start = 0, end = 1; end <= text.length(); end++) {
      boolean isBlank = isBlank(text, start);
      if (end == text.length() || isBlank(text, end) != isBlank) {
        boolean isOptional = isPunctuation(text, start - 1) || isPunctuation(text, end);
        chunks.add(new Chunk(text.substring(start, end), isBlank, isBlank && isOptional));
        start = end;
      }
    }
    return chunks;
  }

  /** Returns all that matches a text of the template. */
  public Expr exprOf(String text) {
    ConcatBuilder parts = new ConcatBuilder();
    for (Chunk chunk : chunksOf(text)) {
      if (chunk.isBlank) {
        parts.add(Expr.repeat(Expr.oneOf(BLANKS), chunk.isOptional ? 0 : 1, Expr.Repeat.UNBOUNDED));
      } else if (ignoreCase) {
        chunk.text.codePoints().forEach(c -> parts.add(Expr.oneOf(inAnyCase(CharSet.of(c)))));
      } else {
        parts.add(new Expr.Text(chunk.text));
      }
    }
    return parts.build();
  }

  /** Returns all that matches some value of plain braces. */
  Expr exprOf(Expr values) {
    if (!ignoreCase && !lenientSpaces) {
      return values;
    }
    if (values instanceof Expr.Text text) {
      return exprOf(text.value());
    }
    if (values instanceof Expr.Letters letters) {
      return ignoreCase ? Expr.oneOf(inAnyCase(letters.set())) : letters;
    }
    if (values instanceof Expr.Numbers) {
      return values;
    }
    boolean isChoice = values instanceof Expr.Choice;
    List<Expr> mapped = new ArrayList<>();
    for (Expr child : isChoice ? values.alternatives() : values.parts()) {
      mapped.add(exprOf(child));
    }
    return isChoice ? Expr.choice(mapped) : Expr.concat(mapped);
  }

  private boolean isBlank(String text, int index) {
    return lenientSpaces && BLANKS.contains(text.charAt(index));
  }

  private static boolean isPunctuation(String text, int index) {
    char c = index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    return c > ' ' && c < 127 && !Character.isLetterOrDigit(c);
  }
}
