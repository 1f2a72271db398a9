package dev.precast.engine.internal.glob.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.parse.Backslashes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a bracket expression such as {@code [!a-f[:digit:]]} into its members. */
final class BracketParser {
  private static final int NO_CHARACTER = -1;
  private static final String CLASS_NAMES =
      Arrays.stream(PosixClass.values()).map(String::valueOf).collect(joining(", "));

  private static final Map<Integer, CharSet> REGEX_CLASSES =
      Map.of(
          (int) 'd', CharSet.range('0', '9'),
          (int) 'w',
              new CharSet.Builder().add('0', '9').add('A', 'Z').add('_').add('a', 'z').build(),
          (int) 's', CharSet.of(" \t\n\013\f\r"));

  private final String pattern;
  private final GlobOptions options;
  private final List<GlobToken> tokens;
  private final BracketMap map;
  private final int offset;
  private final int close;
  private final CharSet.Builder listed = new CharSet.Builder();

  private final CharSet.Builder classes = new CharSet.Builder();

  private int at;

  private BracketParser(String pattern, GlobOptions options, BracketMap map, int open) {
    this.pattern = pattern;
    this.options = options;
    this.tokens = map.tokens();
    this.map = map;
    this.offset = offsetAt(open);
    this.close = map.closer(open);
    this.at = map.isNegated(open) ? open + 2 : open + 1;
  }

  static GlobNode.Bracket parse(String pattern, GlobOptions options, BracketMap map, int open) {
    BracketParser parser = new BracketParser(pattern, options, map, open);
    parser.readMembers();
    return new GlobNode.Bracket(
        parser.listed.build(),
        parser.classes.build(),
        map.isNegated(open),
        GlobToken.write(map.tokens().subList(open, parser.close + 1)),
        parser.offset);
  }

  private void readMembers() {
    while (at < close) {
      if (map.opens(at, ':')) {
        readClass();
      } else if (map.opens(at, '=') && map.wrapperEnd(at) != BracketMap.NONE) {
        readWrapped().codePoints().forEach(listed::add);
      } else if (isEscapedLetter() && REGEX_CLASSES.containsKey(charAt(at).value())) {
        classes.add(requireNonNull(REGEX_CLASSES.get(charAt(at++).value())));
      } else {
        readRange();
      }
    }
  }

  private void readClass() {
    int start = offsetAt(at);
    if (map.wrapperEnd(at) == BracketMap.NONE) {
      refuseIfStrict(PatternError.UNCLOSED_CLASS, start);
      at++; // Bash drops this '['.
      return;
    }
    String name = readWrapped();
    Optional<PosixClass> known = PosixClass.named(name);
    if (known.isEmpty()) {
      refuseIfStrict(PatternError.UNKNOWN_CLASS, start, name, CLASS_NAMES);
    }
    known.ifPresent(each -> classes.add(each.members()));
  }

  private void readRange() {
    int low = readCharacter();
    int high = low;
    if (map.isRangeDash(at)) {
      at++;
      high = readCharacter();
    }
    if (low == NO_CHARACTER || high == NO_CHARACTER) {
      return;
    }
    if (low <= high) {
      listed.add(low, high);
    } else {
      String from = Character.toString(low);
      String to = Character.toString(high);
      refuseIfStrict(PatternError.BACKWARD_RANGE, offset, from + "-" + to, to + "-" + from);
    }
  }

  private boolean isEscapedLetter() {
    return options.has(Flag.REGEX_CLASSES)
        && charAt(at).escaped()
        && Backslashes.isLost(pattern, offsetAt(at));
  }

  private int readCharacter() {
    if (isEscapedLetter()) {
      throw Backslashes.refusalInTemplate(pattern, offsetAt(at));
    }
    if (!map.opens(at, '.')) {
      return charAt(at++).value();
    }
    int start = offsetAt(at);
    String symbol = readWrapped();
    if (symbol.codePoints().count() == 1) {
      return symbol.codePointAt(0);
    }
    refuseIfStrict(PatternError.UNKNOWN_SYMBOL, start, symbol);
    return NO_CHARACTER;
  }

  /** Returns the text inside a {@code [:name:]}, {@code [.c.]} or {@code [=c=]}. */
  private String readWrapped() {
    int end = map.wrapperEnd(at);
    StringBuilder text = new StringBuilder();
    for (int i = at + 2; i < end - 1; i++) {
      text.appendCodePoint(charAt(i).value());
    }
    at = end + 1;
    return text.toString();
  }

  private void refuseIfStrict(PatternError problem, int spot, Object... arguments) {
    if (options.has(Flag.STRICT)) {
      throw problem.at(pattern, spot, arguments);
    }
  }

  private int offsetAt(int index) {
    return charAt(index).offset();
  }

  private GlobToken.Char charAt(int index) {
    return (GlobToken.Char) tokens.get(index);
  }
}
