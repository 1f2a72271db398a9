package dev.precast.engine.match;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.cases.Branch;
import dev.precast.engine.internal.cases.CaseCondition;
import dev.precast.engine.internal.runtime.text.Quotes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Picks a result for a value from a list of cases: a {@code switch} that is put together at run
 * time. Immutable, and as thread-safe as its predicates and handlers.
 *
 * <pre>{@code
 * Match<Integer, String> status =
 *     Match.<Integer, String>builder()
 *         .equalTo(404).then("not found")
 *         .matches(NumberRange.of(200, 299)).then("ok")
 *         .otherwise().thenApply(code -> "status " + code)
 *         .build();
 * status.of(204); // "ok"
 * }</pre>
 *
 * <p>As in a {@code switch}, {@code null} reaches only the case that asks for it, {@link
 * MatchBuilder#absent absent}. Without that case it throws {@link NullPointerException}.
 *
 * @param <T> the type of the values
 * @param <R> the type of the results
 */
@SuppressWarnings("exports") // A transitive JSpecify would be forced on modular users.
public final class Match<T, R> {

  private final List<Branch<T, R>> branches;
  private final boolean ignoreCase;
  private final @Nullable Supplier<? extends R> absent;

  Match(List<Branch<T, R>> branches, boolean ignoreCase, @Nullable Supplier<? extends R> absent) {
    this.branches = branches;
    this.ignoreCase = ignoreCase;
    this.absent = absent;
  }

  /** Returns a builder with no cases. */
  public static <T, R> MatchBuilder<T, R> builder() {
    return new MatchBuilder<>();
  }

  /**
   * Returns the result of the case that wins. Only that case's handler runs.
   *
   * @throws IllegalArgumentException if no case matches
   */
  public R of(@Nullable T value) {
    Optional<R> result = find(value);
    if (result.isEmpty()) {
      throw new IllegalArgumentException(
          "No case matches " + Quotes.quote(String.valueOf(value)) + ".");
    }
    return result.get();
  }

  /** Like {@link #of}, but empty if no case matches. */
  public Optional<R> find(@Nullable T value) {
    if (value == null) {
      return result(requireNonNull(absent, "The value is null, and no case is absent().").get());
    }
    for (Branch<T, R> branch : branches) {
      CaseCondition<T> condition = branch.condition();
      if (ignoreCase ? condition.testIgnoringCase().test(value) : condition.test().test(value)) {
        return result(branch.handler().apply(value));
      }
    }
    return Optional.empty();
  }

  private Optional<R> result(R result) {
    return Optional.of(requireNonNull(result, "A handler returned null."));
  }
}
