package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillTest {
  @ParameterizedTest(name = "{0}..{1}..{2}")
  @CsvSource({
    "1,   4,   1,  1 2 3 4",
    "2,   -1,  1,  2 1 0 -1",
    "1,   10,  4,  1 5 9",
    "1,   10,  -4, 1 5 9",
    "1,   3,   0,  1 2 3",
    "1,   3,   9,  1",
    "08,  10,  1,  08 09 10",
    "9,   011, 1,  009 010 011",
    "-01, 1,   1,  -01 000 001",
    "-0,  1,   1,  0 1",
    "+1,  2,   1,  1 2",
    "e,   a,   2,  e c a",
    "Z,   a,   1,  Z [ \\ ] ^ _ ` a",
    "α,   γ,   1,  α β γ",
    "𐐀,   𐐂,   1,  𐐀 𐐁 𐐂",
    "9223372036854775806,  9223372036854775807, 1, 9223372036854775806 9223372036854775807",
    "-9223372036854775808, 1, -9223372036854775808, -9223372036854775808 0",
  })
  void givesTheSameValuesInEveryForm(String from, String to, long step, String joined) {
    List<String> values = List.of(joined.split(" ", -1));
    Fill fill = Fill.of(from, to).step(step);

    assertThat(fill.list()).isEqualTo(values);
    assertThat(fill.stream().toList()).isEqualTo(values);
    assertThat(fill.size()).isEqualTo(values.size());
    assertThat(fill.join(" ")).isEqualTo(joined);
    assertThat(fill.filter(values)).isEqualTo(values);
    assertThat(values.stream().filter(value -> value.matches(fill.regex())).toList())
        .isEqualTo(values);
  }

  @Property(tries = 150)
  void numbersAreThoseOfALoop(
      @ForAll @IntRange(min = -120, max = 120) int from,
      @ForAll @IntRange(min = -120, max = 120) int to,
      @ForAll @IntRange(min = 1, max = 30) int step,
      @ForAll @IntRange(min = 1, max = 5) int width) {
    List<Integer> numbers = new ArrayList<>();
    for (int n = from; Math.abs(n - from) <= Math.abs(to - from); n += from <= to ? step : -step) {
      numbers.add(n);
    }
    List<String> values = numbers.stream().map(n -> padded(n, width)).toList();
    List<String> probes =
        IntStream.rangeClosed(-130, 130)
            .boxed()
            .flatMap(n -> IntStream.rangeClosed(1, 6).mapToObj(any -> padded(n, any)).distinct())
            .toList();
    Fill fill = Fill.of(from, to).step(step).width(width);

    assertThat(fill.list()).isEqualTo(values);
    assertThat(fill.longs()).isEqualTo(numbers.stream().mapToLong(n -> n).toArray());
    assertThat(fill.filter(probes)).containsExactlyElementsIn(values);
    assertThat(probes.stream().filter(Pattern.compile(fill.regex()).asMatchPredicate()).toList())
        .containsExactlyElementsIn(values);
  }

  @Test
  void charsAreLettersOrDigits() {
    assertThat(Fill.of('c', 'a').join("")).isEqualTo("cba");
    assertThat(Fill.of('1', '3').longs()).isEqualTo(new long[] {1, 2, 3});
  }

  @Test
  void lettersMakeAClass() {
    Fill everyOther = Fill.of('a', 'e').step(2);
    assertThat(Fill.of('e', 'a').regex()).isEqualTo("[a-e]");
    assertThat(everyOther.regex()).isEqualTo("[ace]");
    assertThat(everyOther.filter(List.of("", "a", "b", "A", "aa", "g"))).containsExactly("a");
    assertThat(everyOther.toString()).isEqualTo("a..e..2");
  }

  @Test
  void widthOverridesTheBoundsUnlessZero() {
    assertThat(Fill.of("001", "002").width(2).list()).containsExactly("01", "02").inOrder();
    assertThat(Fill.of("001", "002").width(0).list()).containsExactly("001", "002").inOrder();
  }

  @Test
  void mapsValuesWithOrWithoutTheirIndex() {
    Fill fill = Fill.of('b', 'a');
    assertThat(fill.map(value -> value + value)).containsExactly("bb", "aa").inOrder();
    assertThat(fill.mapIndexed((value, i) -> value + i)).containsExactly("b0", "a1").inOrder();
  }

  @Test
  void streamsAndMatchesPastTheLimit() {
    assertThat(Fill.of(1, Long.MAX_VALUE).stream().limit(2)).containsExactly("1", "2").inOrder();

    Fill all = Fill.of(Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(all.matches("9223372036854775807")).isTrue();
    assertThat(all.matches("9223372036854775808")).isFalse();
  }

  @Test
  void repeatsAText() {
    assertThat(Fill.repeat("ab", 2)).containsExactly("ab", "ab");
    assertThat(Fill.repeat("ab", 0)).isEmpty();
    assertThrows(IllegalArgumentException.class, () -> Fill.repeat("ab", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "ab", "1.5", "1e3", " 1", "!", "٤", "9223372036854775808"})
  void anyOtherBoundIsRefused(String bound) {
    assertThat(headlineOf(() -> Fill.of("1", bound)))
        .startsWith("[PrecastBadBound] The bound \"" + bound + "\"");
    assertThat(Fill.tryOf(bound, "1")).isEmpty();
  }

  @Test
  void tryOfHoldsAValidRange() {
    assertThat(Fill.tryOf("a", "b").map(Fill::list)).hasValue(List.of("a", "b"));
    assertThat(Fill.tryOf("a", "2")).isEmpty();
  }

  @Test
  void refusalsGiveTheReason() {
    assertRefused(
        () -> Fill.of("1.5", "3"),
        0,
        """
        [PrecastBadBound] The bound "1.5" is neither a 64-bit whole number nor a single letter.
            1.5
            ^
        Give two whole numbers, such as 1 and 010, or two letters, such as a and f.
        """);
    assertRefused(
        () -> Fill.of("10", "z"),
        4,
        """
        [PrecastMixedBounds] One bound is a number and the other a letter.
            10..z
                ^
        Give two whole numbers or two letters.
        """);
    assertRefused(
        () -> Fill.of('a', 'z').longs(),
        0,
        """
        [PrecastNotNumbers] longs() applies to numbers, but the bounds are letters.
            a..z
            ^
        Give two whole numbers as bounds.
        """);
    assertThat(headlineOf(() -> Fill.of('a', 'z').width(2)))
        .isEqualTo("[PrecastNotNumbers] A width applies to numbers, but the bounds are letters.");
    assertThat(headlineOf(() -> Fill.of(1, 2).width(-3)))
        .isEqualTo("[PrecastBadWidth] The width -3 is out of range.");
  }

  @Test
  void nullIsRefused() {
    Fill fill = Fill.of(1, 2);
    assertThrows(NullPointerException.class, () -> Fill.of(null, "1"));
    assertThrows(NullPointerException.class, () -> Fill.tryOf("1", null));
    assertThrows(NullPointerException.class, () -> Fill.repeat(null, 0));
    assertThrows(NullPointerException.class, () -> fill.join(null));
    assertThrows(NullPointerException.class, () -> fill.map(null));
    assertThrows(NullPointerException.class, () -> fill.mapIndexed(null));
    assertThrows(NullPointerException.class, () -> fill.matches(null));
  }

  private static String padded(int number, int width) {
    return String.format(Locale.ROOT, "%0" + width + "d", number);
  }
}
