package dev.precast.engine.internal.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.regex.UserRegex;
import dev.precast.engine.internal.runtime.text.PathText;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What a case of a {@code Match} asks of a value. It has two tests, since whether case counts is
 * not known until the builder is done.
 */
public record CaseCondition<T>(
    Kind kind, int wildcards, Predicate<? super T> test, Predicate<? super T> testIgnoringCase) {

  /** From the most specific to the least. */
  public enum Kind {
    PRESENT,
    EXACT,
    PREDICATE,
    SET,
    REGEX,
    MATCHER,
    OTHERWISE
  }

  public static final Comparator<CaseCondition<?>> MOST_SPECIFIC_FIRST =
      Comparator.<CaseCondition<?>, Kind>comparing(CaseCondition::kind)
          .thenComparingInt(CaseCondition::wildcards);

  public static final Comparator<CaseCondition<?>> OTHERWISE_LAST =
      Comparator.comparing(condition -> condition.kind() == Kind.OTHERWISE);

  public static <T> CaseCondition<T> of(Kind kind, Predicate<? super T> test) {
    return new CaseCondition<>(kind, 0, requireNonNull(test), test);
  }

  public static <T> CaseCondition<T> among(Kind kind, Collection<? extends T> values) {
    List<T> copy = List.copyOf(values);
    Set<Object> keys = copy.stream().map(CaseCondition::key).collect(toUnmodifiableSet());
    Set<Object> folded = copy.stream().map(CaseCondition::foldedKey).collect(toUnmodifiableSet());
    return new CaseCondition<>(
        kind, 0, value -> keys.contains(key(value)), value -> folded.contains(foldedKey(value)));
  }

  public static <T> CaseCondition<T> regex(String regex) {
    Pattern exact = UserRegex.compile(regex, 0);
    Pattern anyCase = UserRegex.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return new CaseCondition<>(
        Kind.REGEX,
        0,
        value -> exact.matcher(value.toString()).matches(),
        value -> anyCase.matcher(value.toString()).matches());
  }

  public static <T> CaseCondition<T> matcher(Predicate<String> matcher, int wildcards) {
    Predicate<T> test =
        value ->
            matcher.test(value instanceof Path path ? PathText.textOf(path) : value.toString());
    return new CaseCondition<>(Kind.MATCHER, wildcards, test, test);
  }

  public CaseCondition<T> negate() {
    return new CaseCondition<>(kind, wildcards, test.negate(), testIgnoringCase.negate());
  }

  /** Texts are equal by their characters, whatever their class. */
  private static Object key(Object value) {
    return value instanceof CharSequence text ? text.toString() : value;
  }

  private static Object foldedKey(Object value) {
    if (value instanceof CharSequence text) {
      int[] folded = text.codePoints().map(CaseFolding::fold).toArray();
      return new String(folded, 0, folded.length);
    }
    return value instanceof Character letter
        ? Character.valueOf((char) CaseFolding.fold(letter))
        : value;
  }
}
