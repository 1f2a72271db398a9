package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.Arrays;
import java.util.Optional;

/** Reads a glob's brackets in another syntax, strictly and with a slash as an ordinary member. */
public final class Brackets {
  private static final GlobOptions OPTIONS =
      GlobOptions.named(Flag.STRICT, Flag.NO_BRACES, Flag.REGEX_CLASSES);

  /** The members of a bracket, and the index in the pattern after its ']'. */
  public record Read(CharSet members, int end) {}

  private final String pattern;
  private final BracketMap map;
  private final int[] offsets;

  public Brackets(String pattern) {
    this.pattern = pattern;
    this.map = new BracketMap(Tokenizer.tokenize(pattern, 0, OPTIONS), /* slashIsMember= */ true);
    this.offsets = map.tokens().stream().mapToInt(GlobToken::offset).toArray();
  }

  /** Returns the bracket that opens at {@code offset}, unless it is never closed. */
  public Optional<Read> at(int offset) {
    int open = Arrays.binarySearch(offsets, offset);
    int close = map.closer(open);
    if (close == BracketMap.NONE) {
      return Optional.empty();
    }
    GlobNode.Bracket bracket = BracketParser.parse(pattern, OPTIONS, map, open);
    CharSet members = bracket.listed().union(bracket.classes());
    return Optional.of(
        new Read(bracket.negated() ? members.complement() : members, offsets[close] + 1));
  }
}
