package dev.precast.engine.internal.values;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.regex.RegexWriter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The ordered values of a finite expression, computed from the index and never stored. */
public final class Values {
  private final Counted root;
  private final String pattern;

  private Values(Counted root, String pattern) {
    this.root = root;
    this.pattern = pattern;
  }

  /**
   * Counts the values of {@code expr}, and refuses more than a {@code long} can count.
   *
   * @param pattern what to quote in a refusal
   */
  public static Values of(Expr expr, String pattern) {
    Counted root = Counted.of(expr);
    if (root.size() == Long.MAX_VALUE && Totals.of(expr).values().bitLength() >= Long.SIZE) {
      throw PatternError.UNCOUNTABLE.at(pattern, 0, Totals.of(expr).values(), Long.MAX_VALUE);
    }
    return new Values(root, pattern);
  }

  /** Counts the values of {@code expr}, and refuses more than {@code limit}. */
  public static Values of(Expr expr, String pattern, int limit) {
    Values values = new Values(Counted.of(expr), pattern);
    values.checkSize(limit);
    return values;
  }

  /** Counts the values of {@code expr}, unless there are more than {@code limit}. */
  public static Optional<Values> ifAtMost(Expr expr, int limit) {
    Counted root = Counted.of(expr);
    return root.size() > limit ? Optional.empty() : Optional.of(new Values(root, ""));
  }

  /** Returns whether {@code text} is a value of {@code expr}, however many there are. */
  public static boolean contains(Expr expr, CharSequence text) {
    return IndexSearch.indexOf(Counted.of(expr), text) >= 0;
  }

  /** Returns the values of any expression that is a list of no more than {@code limit}. */
  public static Optional<List<String>> listIfSmall(Expr expr, int limit) {
    Counted root = Counted.ifList(expr);
    return root == null || root.size() == 0 || root.size() > limit
        ? Optional.empty()
        : Optional.of(List.of(Expansion.of(root)));
  }

  public Expr expr() {
    return root.expr();
  }

  public long size() {
    return root.size();
  }

  public String get(long index) {
    return root.append(new StringBuilder(), Objects.checkIndex(index, size())).toString();
  }

  /** Returns the index of the first value that equals {@code text}, or -1. */
  public long indexOf(CharSequence text) {
    return IndexSearch.indexOf(root, text);
  }

  public Stream<String> stream() {
    return LongStream.range(0, size()).mapToObj(this::get);
  }

  /** Returns all values as an immutable list, unless they pass a limit. */
  public List<String> list(int limit) {
    checkSize(limit);
    checkCharacters(0);
    return Collections.unmodifiableList(Arrays.asList(Expansion.of(root)));
  }

  private void checkSize(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("The limit must not be negative, but is " + limit + ".");
    }
    if (size() > limit) {
      throw PatternError.TOO_MANY_VALUES.at(pattern, 0, Totals.of(expr()).values(), limit);
    }
  }

  /** Refuses values that are too long in all, with {@code extra} characters between each two. */
  public void checkCharacters(int extra) {
    if ((double) size() * (root.longest() + extra) <= Limits.CHARACTERS) {
      return;
    }
    BigInteger between = BigInteger.valueOf(size() - 1).multiply(BigInteger.valueOf(extra));
    BigInteger total = Totals.of(expr()).characters().add(between);
    if (total.compareTo(BigInteger.valueOf(Limits.CHARACTERS)) > 0) {
      throw PatternError.TOO_MANY_CHARACTERS.at(pattern, 0, total, Limits.CHARACTERS);
    }
  }

  public String regex() {
    return RegexWriter.write(expr(), pattern);
  }
}
