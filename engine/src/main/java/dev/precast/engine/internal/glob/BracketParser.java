package dev.precast.engine.internal.glob;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Problem;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.tree.CaseFolding;
import dev.precast.engine.internal.tree.CharSet;
import java.util.Arrays;
import java.util.Optional;

/** Reads a bracket expression such as {@code [!a-f[:digit:]]} into its set of code points. */
final class BracketParser {
  private final String pattern;
  private final GlobOptions options;
  private final Layout layout;
  private final int offset;
  private final int close;
  private final CharSet.Builder listed = new CharSet.Builder();

  /** Kept apart because Bash does not fold the case of a class. */
  private final CharSet.Builder classes = new CharSet.Builder();

  private int at;

  private BracketParser(String pattern, GlobOptions options, Layout layout, int open) {
    this.pattern = pattern;
    this.options = options;
    this.layout = layout;
    this.offset = ((Token.Char) layout.tokens().get(open)).offset();
    this.close = layout.closer(open);
    this.at = open + 1;
  }

  static CharSet parse(String pattern, GlobOptions options, Layout layout, int open) {
    return new BracketParser(pattern, options, layout, open).parse();
  }

  private CharSet parse() {
    boolean negated = layout.is(at, '!') || layout.is(at, '^');
    at += negated ? 1 : 0;
    while (at < close) {
      if (layout.is(at + 1, ':') && layout.namedClassEnd(at) >= 0) {
        readClass();
      } else {
        readRange();
      }
    }
    CharSet set =
        options.has(Flag.IGNORE_CASE) ? CaseFolding.casesOf(listed.build()) : listed.build();
    set = set.union(classes.build());
    return negated ? set.complement() : set;
  }

  private void readClass() {
    int end = layout.namedClassEnd(at);
    StringBuilder name = new StringBuilder();
    for (int i = at + 2; i < end - 1; i++) {
      name.appendCodePoint(valueAt(i));
    }
    Optional<PosixClass> known = PosixClass.named(name.toString());
    if (known.isEmpty() && options.has(Flag.STRICT)) {
      String names = Arrays.stream(PosixClass.values()).map(String::valueOf).collect(joining(", "));
      throw Problem.UNKNOWN_CLASS.at(
          pattern, ((Token.Char) layout.tokens().get(at)).offset(), name, names);
    }
    known.ifPresent(each -> classes.add(each.members()));
    at = end + 1;
  }

  private void readRange() {
    int low = readCharacter();
    int high = low;
    if (layout.is(at, '-') && at + 1 < close) {
      at++;
      high = readCharacter();
    }
    if (low <= high) {
      listed.add(low, high);
    } else if (options.has(Flag.STRICT)) {
      String from = Character.toString(low);
      String to = Character.toString(high);
      throw Problem.BACKWARD_RANGE.at(pattern, offset, from + "-" + to, to + "-" + from);
    }
  }

  private int readCharacter() {
    boolean wrapped = !layout.is(at + 1, ':') && layout.namedClassEnd(at) >= 0;
    int c = valueAt(wrapped ? at + 2 : at);
    at += wrapped ? "[.c.]".length() : 1;
    return c;
  }

  private int valueAt(int index) {
    return ((Token.Char) layout.tokens().get(index)).value();
  }
}
