package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.range.Fill;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits on values and characters, from both sides. The build gives these tests 256 MB. */
class ExpansionLimitsTest {
  @Test
  void aMillionValues() {
    assertThat(Braces.expand("{1..1000}{1..1000}")).hasSize(1_000_000);
    assertRefused(
        () -> Braces.expand("{0..1000000}"),
        0,
        """
        [PrecastTooManyValues] The pattern has 1,000,001 values; the limit is 1,000,000.
            {0..1000000}
            ^
        Narrow the pattern, or raise the limit.
        """);
  }

  @Test
  void everyEagerFormKeepsTheLimit() {
    String refusal =
        "[PrecastTooManyValues] The pattern has 1,000,001 values; the limit is 1,000,000.";
    Fill fill = Fill.of(0, 1_000_000);

    assertThat(Fill.of(1, 1_000_000).longs()).hasLength(1_000_000);
    assertThat(headlineOf(Braces.parse("{0..1000000}")::list)).isEqualTo(refusal);
    assertThat(headlineOf(fill::list)).isEqualTo(refusal);
    assertThat(headlineOf(fill::longs)).isEqualTo(refusal);
    assertThat(headlineOf(() -> fill.join(""))).isEqualTo(refusal);
    assertThat(headlineOf(() -> fill.map(String::length))).isEqualTo(refusal);
    assertThat(headlineOf(() -> fill.mapIndexed((value, i) -> i))).isEqualTo(refusal);
  }

  @Test
  void theLimitCanBeRaisedOrLowered() {
    assertThat(Braces.expand("{0..1000000}", 1_000_001)).hasSize(1_000_001);
    assertThat(Fill.of(0, 1_000_000).limit(1_000_001).list()).hasSize(1_000_001);
    assertThat(headlineOf(() -> Braces.expand("{a,b,a}", 2))).endsWith("3 values; the limit is 2.");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Braces.expand("a", -1)))
        .hasMessageThat()
        .isEqualTo("The limit must not be negative, but is -1.");
  }

  @Test
  void chainedGroupsAreCountedExactly() {
    assertThat(headlineOf(() -> Braces.expand("{x,y}".repeat(200))))
        .contains(
            "has 1,606,938,044,258,990,275,541,962,092,341,162,602,522,202,993,782,792,835,301,376"
                + " values");
    assertThat(headlineOf(() -> Braces.expand("{0..9}".repeat(10_000))))
        .contains("has about 1.00e10000 values");
  }

  @Test
  void lazyUseGoesToTheLargestLong() {
    BracePattern largest = Braces.parse("{1..9223372036854775807}");
    assertThat(largest.size()).isEqualTo(Long.MAX_VALUE);
    assertThat(largest.get(Long.MAX_VALUE - 1)).isEqualTo("9223372036854775807");
    assertThat(largest.indexOf("9223372036854775807")).isEqualTo(Long.MAX_VALUE - 1);

    assertRefused(
        () -> Braces.parse("{0..9223372036854775807}"),
        0,
        """
        [PrecastUncountable] The pattern has 9,223,372,036,854,775,808 values; no more than \
        9,223,372,036,854,775,807 can be counted.
            {0..9223372036854775807}
            ^
        Narrow the pattern. To match without counting, use a template, a glob or a number range.
        """);
    assertThat(headlineOf(() -> Braces.parse("{x,y}".repeat(63))))
        .contains("has 9,223,372,036,854,775,808 values");
    assertThat(headlineOf(Fill.of(Long.MIN_VALUE, Long.MAX_VALUE)::size))
        .contains("has 18,446,744,073,709,551,616 values");
  }

  @Test
  void sixtyFourMillionCharacters() {
    // Beyond Latin-1, each character takes two bytes.
    String full = "字".repeat(58) + "{000000..999999}";
    List<String> values = Braces.expand(full);
    assertThat(values.stream().mapToLong(String::length).sum()).isEqualTo(64_000_000);

    assertThat(headlineOf(() -> Braces.expand("{" + full + ",x}", 1_000_001)))
        .isEqualTo(
            "[PrecastTooManyCharacters] The values have 64,000,001 characters in all; the limit is"
                + " 64,000,000.");
  }

  @Test
  void separatorsCountAsCharacters() {
    String separator = "-".repeat(62);
    assertThat(Fill.of(1, 1_000_000).width(63).join("-")).hasLength(63_999_999);
    assertRefused(
        () -> Fill.of(1, 1_000_000).join(separator),
        0,
        """
        [PrecastTooManyCharacters] The values have 67,888,834 characters in all; the limit is \
        64,000,000.
            1..1000000
            ^
        Narrow the pattern, or stream its values at run time.
        """);
  }
}
