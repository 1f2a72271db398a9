package dev.precast.engine.match;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.cases.Branch;
import dev.precast.engine.internal.cases.CaseCondition;
import dev.precast.engine.internal.cases.CaseCondition.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the cases of a {@link Match}. Each is a condition and then its result or handler. The
 * first case that matches wins, unless {@link #mostSpecific} is set. Not thread-safe.
 *
 * <pre>{@code
 * Match<String, Boolean> answer =
 *     Match.<String, Boolean>builder()
 *         .ignoreCase()
 *         .anyOf(List.of("y", "yes")).then(true)
 *         .regex("no?").then(false)
 *         .build();
 * }</pre>
 *
 * @param <T> the type of the values
 * @param <R> the type of the results
 */
public final class MatchBuilder<T, R> {

  private final List<Branch<T, R>> entries = new ArrayList<>();
  private @Nullable Supplier<? extends R> absent;
  private boolean ignoreCase;
  private Comparator<CaseCondition<?>> order = CaseCondition.OTHERWISE_LAST;

  MatchBuilder() {}

  /** Starts a case for any value but {@code null}. */
  public Case present() {
    return new Case(CaseCondition.of(Kind.PRESENT, value -> true));
  }

  /** Starts the one case for {@code null}. */
  public AbsentCase absent() {
    return new AbsentCase();
  }

  /** Starts a case for values that equal {@code value}. Texts are compared by their characters. */
  public Case equalTo(T value) {
    return new Case(CaseCondition.among(Kind.EXACT, List.of(value)));
  }

  /** Starts a case for values that equal one of {@code values}. */
  public Case anyOf(Collection<? extends T> values) {
    return new Case(CaseCondition.among(Kind.SET, values));
  }

  /** Starts a case for values that equal none of {@code values}. */
  public Case noneOf(Collection<? extends T> values) {
    return new Case(CaseCondition.<T>among(Kind.SET, values).negate());
  }

  /** Starts a case for values that pass {@code test}. */
  public Case when(Predicate<? super T> test) {
    return new Case(CaseCondition.of(Kind.PREDICATE, test));
  }

  /** Starts a case for every value if {@code condition} holds, and for none if not. */
  public Case when(boolean condition) {
    return when(value -> condition);
  }

  /**
   * Starts a case for values whose whole {@code toString()} matches {@code regex}.
   *
   * @throws PatternException if the regex is malformed or longer than 65,536 characters
   */
  public Case regex(String regex) {
    return new Case(CaseCondition.regex(regex));
  }

  /**
   * Starts a case for values whose {@code toString()} a glob, a range or the like matches. A {@code
   * Path} is spelled with slashes, as a glob reads it.
   */
  public Case matches(TextMatcher matcher) {
    return new Case(CaseCondition.matcher(matcher::matches, matcher.wildcardCount()));
  }

  /** Starts the one case for values that no other case takes, wherever it is written. */
  public Case otherwise() {
    return new Case(CaseCondition.of(Kind.OTHERWISE, value -> true));
  }

  /**
   * Makes every {@link #equalTo}, {@link #anyOf}, {@link #noneOf} and {@link #regex} ignore the
   * case of texts and characters. Predicates and matchers still see the value as it is, so compile
   * a glob or a wildcard with its own {@code IGNORE_CASE}.
   */
  public MatchBuilder<T, R> ignoreCase() {
    ignoreCase = true;
    return this;
  }

  /**
   * Lets the most specific case win, not the first. The order is {@link #present} or {@link
   * #absent}, {@link #equalTo}, {@code when}, {@link #anyOf} or {@link #noneOf}, {@link #regex},
   * {@link #matches} with the {@linkplain TextMatcher#wildcardCount fewest wildcards} first, and
   * {@link #otherwise}. Among equals the first wins.
   */
  public MatchBuilder<T, R> mostSpecific() {
    order = CaseCondition.MOST_SPECIFIC_FIRST;
    return this;
  }

  /** Returns a match of the cases so far. Later calls on this builder do not change it. */
  public Match<T, R> build() {
    var sorted = entries.stream().sorted(comparing(Branch::condition, order)).toList();
    return new Match<>(sorted, ignoreCase, absent);
  }

  /** A condition that waits for its result. */
  public final class Case {
    private final CaseCondition<T> condition;

    private Case(CaseCondition<T> condition) {
      this.condition = condition;
    }

    /** Adds the case with a fixed result. */
    public MatchBuilder<T, R> then(R result) {
      requireNonNull(result);
      return thenApply(value -> result);
    }

    /** Adds the case with a handler, which gets the value and must not return {@code null}. */
    public MatchBuilder<T, R> thenApply(Function<? super T, ? extends R> handler) {
      if (condition.kind() == Kind.OTHERWISE
          && entries.stream().anyMatch(entry -> entry.condition().kind() == Kind.OTHERWISE)) {
        throw new IllegalStateException("There is already an otherwise() case. Keep one.");
      }
      entries.add(new Branch<>(condition, requireNonNull(handler)));
      return MatchBuilder.this;
    }
  }

  /** The case for {@code null}, which waits for its result. */
  public final class AbsentCase {
    private AbsentCase() {}

    /** Adds the case with a fixed result. */
    public MatchBuilder<T, R> then(R result) {
      requireNonNull(result);
      return thenGet(() -> result);
    }

    /** Adds the case with a handler, which must not return {@code null}. */
    public MatchBuilder<T, R> thenGet(Supplier<? extends R> handler) {
      if (absent != null) {
        throw new IllegalStateException("There is already an absent() case. Keep one.");
      }
      absent = requireNonNull(handler);
      return MatchBuilder.this;
    }
  }
}
