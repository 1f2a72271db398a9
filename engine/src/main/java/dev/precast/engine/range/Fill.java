package dev.precast.engine.range;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.parse.FillParser;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.values.RandomText;
import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The numbers or letters between two bounds, in either direction. Immutable and thread-safe.
 *
 * <pre>{@code
 * Fill.of("01", "10").step(4).list(); // [01, 05, 09]
 * Fill.of('e', 'a').join("");         // "edcba"
 * Fill.of('a', 'e').regex();          // [a-e]
 * }</pre>
 *
 * <p>A method that returns all values at once throws {@link PatternException} if there are more
 * than the {@linkplain #limit limit}, or more than 64 million characters.
 */
public final class Fill implements TextMatcher {
  private final String from;
  private final String to;
  private final long step;
  private final int width;
  private final int limit;
  private final Expr expr;

  private Fill(String from, String to, long step, int width, int limit) {
    this.from = from;
    this.to = to;
    this.step = step;
    this.width = width;
    this.limit = limit;
    Expr parsed = FillParser.parse(from, to, step);
    this.expr = width == 0 ? parsed : padded(numbers(parsed, "A width"));
  }

  /**
   * Returns the range between two whole numbers, or two single letters of any script. Leading zeros
   * on a bound pad every value. Letters run by code point.
   *
   * @throws PatternException if the bounds are anything else
   */
  public static Fill of(String from, String to) {
    return new Fill(requireNonNull(from), requireNonNull(to), 1, 0, Limits.VALUES);
  }

  /** Returns the range between two numbers. */
  public static Fill of(long from, long to) {
    return of(Long.toString(from), Long.toString(to));
  }

  /**
   * Returns the range between two letters, or two ASCII digits.
   *
   * @throws PatternException if the bounds are anything else
   */
  public static Fill of(char from, char to) {
    return of(String.valueOf(from), String.valueOf(to));
  }

  /** Like {@link #of(String, String)}, but empty where that throws. */
  public static Optional<Fill> tryOf(String from, String to) {
    try {
      return Optional.of(of(from, to));
    } catch (PatternException invalid) {
      return Optional.empty();
    }
  }

  /**
   * Returns an immutable list that holds {@code text} {@code count} times.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static List<String> repeat(String text, int count) {
    return Collections.nCopies(count, requireNonNull(text));
  }

  /**
   * Returns {@code length} random ASCII characters, each equally likely, of the kinds that {@code
   * mask} names: {@code A} upper case, {@code a} lower case, {@code 0} digits, {@code !} symbols,
   * {@code *} all of these. For secrets, pass a {@link java.security.SecureRandom}.
   *
   * @throws PatternException if the mask is empty or has any other character
   * @throws IllegalArgumentException if the length is negative or above 64 million
   */
  public static String random(String mask, int length, RandomGenerator random) {
    return RandomText.of(mask, length, requireNonNull(random));
  }

  /** Returns a range of every {@code step}-th value. The sign is ignored, and 0 means 1. */
  public Fill step(long step) {
    return new Fill(from, to, step, width, limit);
  }

  /**
   * Returns a range whose numbers are padded with zeros to at least {@code width} characters. A
   * minus sign is counted, and 0 means as the bounds were written.
   *
   * @throws PatternException for letters, or if the width is negative or above 65,536
   */
  public Fill width(int width) {
    return new Fill(from, to, step, width, limit);
  }

  /** Returns a range that gives up to {@code limit} values at once, instead of 1,000,000. */
  public Fill limit(int limit) {
    return new Fill(from, to, step, width, limit);
  }

  /**
   * Returns the number of values.
   *
   * @throws PatternException if there are more than {@link Long#MAX_VALUE}
   */
  public long size() {
    return Values.of(expr, toString()).size();
  }

  /** Returns the values as an immutable list. */
  public List<String> list() {
    return withinLimit().list(limit);
  }

  /**
   * Returns the values as numbers.
   *
   * @throws PatternException for letters
   */
  public long[] longs() {
    Progression numbers = numbers(expr, "longs()").values();
    return LongStream.range(0, withinLimit().size()).map(numbers::get).toArray();
  }

  /** Returns the values in order, each computed when it is consumed. The limit does not apply. */
  public Stream<String> stream() {
    return Values.of(expr, toString()).stream();
  }

  /** Returns what {@code mapper} makes of each value, as an immutable list. */
  public <T> List<T> map(Function<? super String, ? extends T> mapper) {
    return list().stream().<T>map(mapper).toList();
  }

  /** Returns what {@code mapper} makes of each value and its index, as an immutable list. */
  public <T> List<T> mapIndexed(BiFunction<? super String, ? super Integer, ? extends T> mapper) {
    List<String> values = list();
    return IntStream.range(0, values.size())
        .<T>mapToObj(i -> mapper.apply(values.get(i), i))
        .toList();
  }

  /** Returns the values in one string, with {@code separator} between them. */
  public String join(CharSequence separator) {
    Values values = withinLimit();
    values.checkCharacters(separator.length());
    return String.join(separator, values.list(limit));
  }

  /** Returns whether {@code text} is one of the values. */
  @Override
  public boolean matches(CharSequence text) {
    return Values.contains(expr, text);
  }

  /**
   * Returns a regex for exactly the values, with no anchors and no capturing groups.
   *
   * @throws PatternException if an awkward step makes it longer than 4 million characters
   */
  public String regex() {
    return RegexWriter.write(expr, toString());
  }

  /** Returns the bounds and the step, as in {@code 1..10..2}. */
  @Override
  public String toString() {
    return FillParser.describe(from, to) + (step == 1 ? "" : ".." + step);
  }

  private Values withinLimit() {
    return Values.of(expr, toString(), limit);
  }

  private Expr padded(Expr.Numbers numbers) {
    Checks.width(toString(), 0, width);
    return new Expr.Numbers(numbers.values(), Spelling.signCounted(Spelling.DECIMAL, width));
  }

  private Expr.Numbers numbers(Expr fill, String feature) {
    if (fill instanceof Expr.Numbers numbers) {
      return numbers;
    }
    throw PatternError.NOT_NUMBERS.at(toString(), 0, feature, "Give two whole numbers as bounds.");
  }
}
