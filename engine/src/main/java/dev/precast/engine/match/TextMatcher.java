package dev.precast.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that accepts or rejects a text: a glob, a wildcard, a brace pattern or a range. A
 * generated class fits too, as {@code PortLookup::matches}.
 *
 * <pre>{@code
 * TextMatcher logs = Wildcard.compile("*.log").and(Wildcard.compile("debug*").negate());
 * logs.filter(List.of("app.log", "debug.log", "notes.txt")); // [app.log]
 * }</pre>
 */
@FunctionalInterface
public interface TextMatcher extends Predicate<CharSequence> {
  /** Returns whether the whole of {@code text} matches. */
  boolean matches(CharSequence text);

  /** Returns the number of wildcards in the pattern. Fewer make it more specific. */
  default int wildcardCount() {
    return 0;
  }

  /** The same as {@link #matches}, for use as a {@link Predicate}. */
  @Override
  default boolean test(CharSequence text) {
    return matches(text);
  }

  @Override
  default TextMatcher and(Predicate<? super CharSequence> other) {
    requireNonNull(other);
    return text -> matches(text) && other.test(text);
  }

  @Override
  default TextMatcher or(Predicate<? super CharSequence> other) {
    requireNonNull(other);
    return text -> matches(text) || other.test(text);
  }

  @Override
  default TextMatcher negate() {
    return text -> !matches(text);
  }

  /** Returns the texts that match, in order, as an immutable list. */
  default <T extends CharSequence> List<T> filter(Collection<T> texts) {
    return texts.stream().filter(this).toList();
  }

  /** Returns the entries whose keys match, in order, as an immutable map. */
  @SuppressWarnings("exports") // A transitive JSpecify would be forced on modular users.
  default <K extends CharSequence, V extends @Nullable Object> Map<K, V> filterKeys(Map<K, V> map) {
    Map<K, V> matched = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          if (matches(key)) {
            matched.put(key, value);
          }
        });
    return Collections.unmodifiableMap(matched);
  }

  /** Splits {@code items} into those whose key matches and the rest, keeping their order. */
  default <T> Split<T> split(
      Iterable<? extends T> items, Function<? super T, ? extends CharSequence> key) {
    requireNonNull(key);
    List<T> matched = new ArrayList<>();
    List<T> rest = new ArrayList<>();
    for (T item : items) {
      (matches(key.apply(item)) ? matched : rest).add(item);
    }
    return new Split<>(matched, rest);
  }

  /** Lazily transforms the items whose key matches. The rest pass through in their places. */
  default <T> Stream<T> mapMatched(
      Stream<? extends T> items,
      Function<? super T, ? extends CharSequence> key,
      Function<? super T, ? extends T> transform) {
    requireNonNull(key);
    requireNonNull(transform);
    return items.map(item -> matches(key.apply(item)) ? transform.apply(item) : item);
  }

  /**
   * The result of {@link #split}.
   *
   * @param <T> the type of the items
   * @param matched the items whose key matched
   * @param rest the other items
   */
  record Split<T>(List<T> matched, List<T> rest) {
    /** Takes immutable copies of both lists. */
    public Split {
      matched = List.copyOf(matched);
      rest = List.copyOf(rest);
    }
  }
}
