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

  /**
   * Reads nothing beyond the bracket, so that a rule with many of them is parsed in linear time.
   *
   * <p>In {@code []a-c[:digit:]-]} the first {@code ]} is a member because it comes first, and the
   * last {@code -} is one because no range can start at a class.
   */
  static Bracket parse(CharSequence pattern, int open) {
    Bracket malformed = new Bracket(CharSet.EMPTY, pattern.length());
    boolean negated = at(pattern, open + 1) == '!' || at(pattern, open + 1) == '^';
    int first = open + (negated ? 2 : 1);
    CharSet.Builder members = new CharSet.Builder();
    int rangeStart = NONE;
    int closer = NONE;
    int i = first;
    while (i == first || at(pattern, i) != ']') {
      if (at(pattern, i) == '[' && at(pattern, i + 1) == ':') {
        // Every "[:" before one ']' shares the search for it.
        closer = closer > i ? closer : nextCloser(pattern, i);
        if (closer > i + 2 && at(pattern, closer - 1) == ':') {
          CharSet named = CLASSES.get(pattern.subSequence(i + 2, closer - 1).toString());
          if (named == null) {
            return malformed;
          }
          members.add(named);
          rangeStart = NONE;
          i = closer + 1;
          continue;
        }
      }
      boolean range = rangeStart != NONE && at(pattern, i) == '-' && at(pattern, i + 1) != ']';
      i += range ? 1 : 0;
      i += at(pattern, i) == '\\' ? 1 : 0;
      int c = at(pattern, i++);
      if (c == NONE) {
        return malformed;
      }
      if (!range || rangeStart <= c) {
        members.add(range ? rangeStart : c, c);
      }
      rangeStart = range ? NONE : c;
    }
    CharSet listed = members.build();
    return new Bracket(negated ? listed.complement() : listed, i + 1);
  }

  /** Returns the index of the next {@code ]}, or else the length. */
  private static int nextCloser(CharSequence pattern, int start) {
    int i = start;
    while (i < pattern.length() && pattern.charAt(i) != ']') {
      i++;
    }
    return i;
  }

  private static int at(CharSequence pattern, int index) {
    return index < pattern.length() ? pattern.charAt(index) : NONE;
  }
}
