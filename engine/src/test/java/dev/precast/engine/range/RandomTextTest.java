package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomTextTest {
  @ParameterizedTest
  @CsvSource({
    "A,    \\p{Upper}",
    "a,    \\p{Lower}",
    "0,    \\p{Digit}",
    "!,    \\p{Punct}",
    "*,    \\p{Graph}",
    "Aa0,  \\p{Alnum}",
    "000*, \\p{Graph}",
  })
  void drawsEachCharacterOfTheMaskAboutEquallyOften(String mask, String kinds) {
    List<Integer> pool =
        IntStream.range(0, 128).filter(c -> Character.toString(c).matches(kinds)).boxed().toList();

    String text = Fill.random(mask, 1000 * pool.size(), new Random(1));

    Map<Integer, Long> counts = text.chars().boxed().collect(groupingBy(c -> c, counting()));
    assertThat(text).hasLength(1000 * pool.size());
    assertThat(counts.keySet()).containsExactlyElementsIn(pool);
    counts.values().forEach(count -> assertThat(count).isWithin(150).of(1000));
  }

  @Test
  void theCallersGeneratorDecides() {
    String text = Fill.random("*", 20, new Random(1));
    assertThat(Fill.random("*", 20, new Random(1))).isEqualTo(text);
    assertThat(Fill.random("*", 20, new Random(2))).isNotEqualTo(text);
    assertThrows(NullPointerException.class, () -> Fill.random("*", 0, null));
  }

  @Test
  void badMaskIsRefused() {
    assertRefused(
        () -> Fill.random("Aa9", 1, new Random(1)),
        2,
        """
        [PrecastBadMask] The mask has an unknown character.
            Aa9
              ^
        Use A for upper case, a for lower case, 0 for digits, ! for symbols or * for all.
        """);
    assertThat(headlineOf(() -> Fill.random("", 1, new Random(1))))
        .isEqualTo("[PrecastBadMask] The mask is empty.");
  }

  @ParameterizedTest
  @CsvSource({"-1, -1", "64000001, '64,000,001'"})
  void badLengthIsRefused(int length, String shown) {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> Fill.random("a", length, new Random(1))))
        .hasMessageThat()
        .isEqualTo("The length must be from 0 to 64,000,000, but is " + shown + ".");
  }
}
