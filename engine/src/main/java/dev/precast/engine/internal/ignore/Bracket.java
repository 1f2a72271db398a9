package dev.precast.engine.internal.ignore;

import static java.util.Map.entry;

import dev.precast.engine.internal.expr.CharSet;
import java.util.Map;

/**
 * A {@code [...]} as git reads it. Unlike in Bash, one that is malformed is not text: it matches
 * nothing.
 *
 * @param end the index after it
 */
record Bracket(CharSet bytes, int end) {
  private static final int NONE = -1;
  private static final CharSet DIGIT = CharSet.range('0', '9');
  private static final CharSet LOWER = CharSet.range('a', 'z');
  private static final CharSet UPPER = CharSet.range('A', 'Z');
  private static final CharSet ALNUM = DIGIT.union(LOWER).union(UPPER);
  private static final CharSet GRAPH = CharSet.range('!', '~');

  /** Git has its own table: only ASCII, and neither form feed nor vertical tab is a space. */
  private static final Map<String, CharSet> CLASSES =
      Map.ofEntries(
          entry("alnum", ALNUM),
          entry("alpha", LOWER.union(UPPER)),
          entry("blank", CharSet.of(" \t")),
          entry("cntrl", CharSet.range(0, 0x1f).union(CharSet.of(0x7f))),
          entry("digit", DIGIT),
          entry("graph", GRAPH),
          entry("lower", LOWER),
          entry("print", CharSet.range(' ', '~')),
          entry("punct", GRAPH.minus(ALNUM)),
          entry("space", CharSet.of(" \t\n\r")),
          entry("upper", UPPER),
          entry("xdigit", DIGIT.union(CharSet.of("abcdefABCDEF"))));

  static Bracket parse(String pattern, int open) {
    Bracket malformed = new Bracket(CharSet.EMPTY, pattern.length());
    boolean negated = pattern.startsWith("!", open + 1) || pattern.startsWith("^", open + 1);
    int first = open + (negated ? 2 : 1);
    int lastCloser = pattern.lastIndexOf(']');
    CharSet.Builder members = new CharSet.Builder();
    int rangeStart = NONE;
    int i = first;
    while (i < lastCloser && (i == first || pattern.charAt(i) != ']')) {
      int classEnd = classEnd(pattern, i);
      if (classEnd != NONE) {
        CharSet named = CLASSES.get(pattern.substring(i + 2, classEnd - 2));
        if (named == null) {
          return malformed;
        }
        members.add(named);
        rangeStart = NONE;
        i = classEnd;
        continue;
      }
      boolean range =
          rangeStart != NONE && pattern.charAt(i) == '-' && pattern.charAt(i + 1) != ']';
      i += range ? 1 : 0;
      i += pattern.charAt(i) == '\\' ? 1 : 0;
      char c = pattern.charAt(i++);
      if (!range || rangeStart <= c) {
        members.add(range ? rangeStart : c, c);
      }
      rangeStart = range ? NONE : c;
    }
    if (i > lastCloser || i == first) {
      return malformed;
    }
    CharSet listed = members.build();
    return new Bracket(negated ? listed.complement() : listed, i + 1);
  }

  /** Returns the index after a {@code [:name:]} at {@code start}, if one stands there. */
  private static int classEnd(String pattern, int start) {
    if (!pattern.startsWith("[:", start)) {
      return NONE;
    }
    int closer = pattern.indexOf(']', start + 2);
    return closer > start + 2 && pattern.charAt(closer - 1) == ':' ? closer + 1 : NONE;
  }
}
