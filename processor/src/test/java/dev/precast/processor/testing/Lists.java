package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Texts.quote;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.range.Fill;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Samples of lists. Each is compared with the engine's expansion, searched with a plain map. */
public final class Lists {
  private static final int VALUES_PROBED = 60;

  /** Beyond this, a regex of many alternatives is too slow to try on every probe. */
  private static final int LONGEST_REGEX_PROBED = 100_000;

  private Lists() {}

  public static Sample braces(String... patterns) {
    return braces(List.of(patterns), false);
  }

  public static Sample braces(List<String> patterns, boolean ignoreCase) {
    return Sample.of(
        "@BraceExpand(strict = false, ignoreCase = "
            + ignoreCase
            + ", value = "
            + quote(patterns)
            + ")",
        lookup ->
            check(
                lookup,
                patterns.stream().flatMap(each -> Braces.expand(each).stream()).toList(),
                ignoreCase));
  }

  public static Sample anyCase(String... patterns) {
    return braces(List.of(patterns), true);
  }

  /** Returns a fill, whose values {@link String#format} works out. */
  public static Sample fill(String from, String to, long step, String format) {
    return Sample.of(
        "@FillRange(from = "
            + quote(from)
            + ", to = "
            + quote(to)
            + ", step = "
            + step
            + "L, format = "
            + quote(format)
            + ")",
        lookup -> {
          Fill fill = Fill.of(from, to).step(step);
          boolean asText = format.replace("%%", "").matches("(?s)[^%]*%[0-9]*s.*");
          check(
              lookup,
              fill.map(
                  value ->
                      String.format(Locale.ROOT, format, asText ? value : new BigInteger(value))),
              false);
          if (!Character.isLetter(from.codePointAt(0))) {
            assertThat(lookup.call("longs")).isEqualTo(fill.longs());
          }
        });
  }

  public static void check(Loaded lookup, List<String> values, boolean ignoreCase) {
    assertThat(lookup.constant("SIZE")).isEqualTo(values.size());
    assertThat(Arrays.asList((String[]) lookup.call("values"))).isEqualTo(values);
    assertThrows(IndexOutOfBoundsException.class, () -> lookup.call("get", -1));
    assertThrows(IndexOutOfBoundsException.class, () -> lookup.call("get", values.size()));
    assertThrows(NullPointerException.class, () -> lookup.matches(null));

    Map<String, Integer> firstIndexes = new HashMap<>();
    UnaryOperator<String> key = ignoreCase ? Texts::fold : UnaryOperator.identity();
    for (int i = 0; i < values.size(); i++) {
      firstIndexes.putIfAbsent(key.apply(values.get(i)), i);
    }
    var indexOf = lookup.finder("indexOf");
    assertThat(
            values.stream()
                .filter(value -> !indexOf.apply(value).equals(firstIndexes.get(key.apply(value))))
                .limit(5))
        .isEmpty();

    int stride = 1 + values.size() / VALUES_PROBED;
    List<String> some =
        IntStream.iterate(values.size() - 1, i -> i >= 0, i -> i - stride)
            .mapToObj(i -> (String) lookup.call("get", i))
            .toList();
    assertThat(some)
        .isEqualTo(Texts.times(some.size(), i -> values.get(values.size() - 1 - i * stride)));
    int regexProbes =
        lookup.pattern().pattern().length() > LONGEST_REGEX_PROBED ? 100 : Integer.MAX_VALUE;
    for (String probe : Texts.withNearMisses(some)) {
      int expected = firstIndexes.getOrDefault(key.apply(probe), -1);
      for (CharSequence text : Texts.forms(probe)) {
        assertWithMessage("indexOf(%s)", quote(probe))
            .that(indexOf.apply(text))
            .isEqualTo(expected);
      }
      assertWithMessage("matches(%s)", quote(probe))
          .that(lookup.matches(probe))
          .isEqualTo(expected >= 0);
      if (regexProbes-- > 0) {
        assertWithMessage("regex on %s", quote(probe))
            .that(lookup.pattern().matcher(probe).matches())
            .isEqualTo(expected >= 0);
      }
    }
    lookup.checkRegex();
    checkView(
        (List<?>) lookup.call("list"),
        values,
        Texts.withNearMisses(some.subList(0, Math.min(2, some.size()))));
  }

  private static void checkView(List<?> view, List<String> values, Set<String> probes) {
    assertThat(view).isEqualTo(values);
    for (String probe : probes) {
      int expected = values.indexOf(probe);
      assertWithMessage("list().indexOf(%s)", quote(probe))
          .that(view.indexOf(probe))
          .isEqualTo(expected);
      assertWithMessage("list().contains(%s)", quote(probe))
          .that(view.contains(probe))
          .isEqualTo(expected >= 0);
    }
  }
}
