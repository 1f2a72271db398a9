package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Texts.quote;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes samples of switches with these settings, compared with trying each case in turn. */
public record Switches(boolean ignoreCase, boolean dot, boolean otherwise) {
  /** The attributes of one {@code @When}. */
  public record Case(List<String> braces, List<String> glob, List<String> wildcard) {
    public static Case ofBraces(String... patterns) {
      return new Case(List.of(patterns), List.of(), List.of());
    }

    public static Case ofGlob(String... patterns) {
      return new Case(List.of(), List.of(patterns), List.of());
    }

    public static Case ofWildcard(String... patterns) {
      return new Case(List.of(), List.of(), List.of(patterns));
    }

    String annotation() {
      return "@When(braces = "
          + quote(braces)
          + ", glob = "
          + quote(glob)
          + ", wildcard = "
          + quote(wildcard)
          + ")";
    }
  }

  public Sample of(List<Case> cases, Collection<String> texts) {
    List<String> constants = Texts.times(cases.size(), i -> cases.get(i).annotation() + " C" + i);
    return new Sample(
        "@PatternSwitch(ignoreCase = " + ignoreCase + ", dot = " + dot + ") enum",
        (otherwise ? "@Otherwise " : "") + "REST,\n" + String.join(",\n", constants),
        lookup -> {
          List<Predicate<String>> tests = cases.stream().map(this::matcher).toList();
          for (String text : texts) {
            Optional<String> first =
                IntStream.range(0, tests.size())
                    .filter(i -> tests.get(i).test(text))
                    .mapToObj(i -> "C" + i)
                    .findFirst();
            check(lookup, text, otherwise ? first.or(() -> Optional.of("REST")) : first);
          }
        });
  }

  /** Returns the engine's reading of a case. */
  public Predicate<String> matcher(Case when) {
    List<Glob.Option> options = new ArrayList<>(dot ? List.of(Glob.Option.DOT) : List.of());
    if (ignoreCase) {
      options.add(Glob.Option.IGNORE_CASE);
    }
    Glob glob = Glob.compile(when.glob, options.toArray(Glob.Option[]::new));
    Wildcard wildcard =
        ignoreCase
            ? Wildcard.compile(when.wildcard, Wildcard.Option.IGNORE_CASE)
            : Wildcard.compile(when.wildcard);
    List<String> values =
        when.braces.stream().flatMap(each -> Braces.expand(each).stream()).toList();
    return text ->
        values.stream().anyMatch(ignoreCase ? text::equalsIgnoreCase : text::equals)
            || glob.matches(text)
            || wildcard.matches(text);
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // It stands for a text that is no String.
  private static void check(Loaded lookup, String text, Optional<String> expected) {
    Optional<?> found = (Optional<?>) lookup.call("find", new StringBuilder(text));
    assertWithMessage("find(%s)", quote(text))
        .that(found.map(Object::toString))
        .isEqualTo(expected);
    if (expected.isPresent()) {
      assertWithMessage("of(%s)", quote(text))
          .that(lookup.call("of", text))
          .isEqualTo(found.orElseThrow());
    } else {
      assertThrows(IllegalArgumentException.class, () -> lookup.call("of", text));
    }
  }
}
