package dev.precast.engine.brace;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.util.List;
import java.util.stream.Stream;

/**
 * The values of a brace pattern, computed on demand. Immutable and thread-safe.
 *
 * <pre>{@code
 * BracePattern skus = Braces.parse("SKU-{A..Z}{0000..3999}");
 * skus.size();               // 104000
 * skus.indexOf("SKU-B0007"); // 4007
 * }</pre>
 */
public final class BracePattern implements TextMatcher {
  private final String pattern;
  private final Values values;

  BracePattern(String pattern, boolean strict) {
    this.pattern = pattern;
    this.values = Values.of(BraceParser.parse(pattern, strict), pattern);
  }

  /** Returns the number of values, duplicates included. */
  public long size() {
    return values.size();
  }

  /**
   * Returns the value at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@code size() - 1}
   */
  public String get(long index) {
    return values.get(index);
  }

  /** Returns the index of the first value that equals {@code text}, or -1. */
  public long indexOf(CharSequence text) {
    return values.indexOf(text);
  }

  /** Returns whether {@code text} is one of the values. */
  @Override
  public boolean matches(CharSequence text) {
    return indexOf(text) >= 0;
  }

  /** Returns the values in order, each computed when it is consumed. */
  public Stream<String> stream() {
    return values.stream();
  }

  /**
   * Returns the values as an immutable list.
   *
   * @throws PatternException if there are more than 1,000,000, or another limit is passed
   */
  public List<String> list() {
    return values.list(Limits.VALUES);
  }

  /**
   * Returns a regex for exactly the values, with no anchors and no capturing groups.
   *
   * @throws PatternException if it would be longer than 4 million characters
   */
  public String regex() {
    return values.regex();
  }

  /** Returns the pattern as it was written. */
  @Override
  public String toString() {
    return pattern;
  }
}
