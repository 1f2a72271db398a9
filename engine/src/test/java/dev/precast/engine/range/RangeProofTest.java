package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.testing.RangeSample;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares a range's regex and its {@code matches} with arithmetic. */
@Tag("slow")
class RangeProofTest {
  private static final List<RangeSample> SAMPLES =
      Stream.concat(RangeSample.seeded(2000).stream(), RangeSample.seededInEveryRadix(350).stream())
          .toList();

  @Test
  void everySmallRangeAcceptsItsNumbersAndNoOthers() {
    String[] texts = IntStream.rangeClosed(-160, 160).mapToObj(n -> "" + n).toArray(String[]::new);
    List<String> wrong = new ArrayList<>();
    for (int min = -150; min <= 150; min++) {
      for (int max = min; max <= 150; max++) {
        NumberRange range = NumberRange.of(min, max);
        Matcher regex = Pattern.compile(range.regex()).matcher("");
        for (int n = -160; n <= 160; n++) {
          boolean inside = min <= n && n <= max;
          String text = texts[n + 160];
          if (regex.reset(text).matches() != inside
              || range.matches(text) != inside
              || range.contains(n) != inside) {
            wrong.add(text + " in " + range);
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void regexAcceptsExactlyTheRange() {
    SAMPLES.forEach(RangeProofTest::prove);
  }

  @ParameterizedTest
  @CsvSource({
    "-9223372036854775808,  9223372036854775807, 1",
    " 9223372036854775807, -9223372036854775808, 2",
    "-9223372036854775808,  9223372036854775807, 9223372036854775807",
    "-9223372036854775808,  9223372036854775807, -9223372036854775808",
    " 9223372036854775807, -9223372036854775808, -9223372036854775808",
    "-9223372036854775808, -9223372036854775808, 1",
    "-9223372036854775808, -9223372036854775807, 1",
    "0,       1000000, 977",
    "-5000,   5000,    3",
    "20000,   -777,    7",
    "1,       100000,  16",
    "0,       9,       1",
    "-1,      10,      1",
  })
  void regexIsExactAtTheEdges(long from, long to, long step) {
    for (int width : new int[] {0, 1, 3, 7, 19, 21}) {
      prove(new RangeSample(from, to, step, width, false));
      prove(new RangeSample(from, to, step, width, true));
    }
  }

  /** In radix 2 and 8 the smallest long is a digit longer than the largest. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 8, 11, 16, 32, 33, 36})
  void regexIsExactAtTheEndsOfLongInOtherRadixes(int radix) {
    int longest = Long.toString(Long.MAX_VALUE, radix).length();
    for (long step : new long[] {1, radix, Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE / 5}) {
      for (int width : new int[] {0, longest, longest + 1}) {
        prove(new RangeSample(Long.MIN_VALUE, Long.MAX_VALUE, step, width, false, radix));
        prove(new RangeSample(Long.MAX_VALUE, Long.MIN_VALUE, step, width, true, radix));
      }
    }
  }

  @Test
  void matchesAndTheProofsAutomatonAgreeWithArithmetic() {
    for (RangeSample sample : SAMPLES) {
      List<String> probes = sample.probes();
      List<String> accepted = probes.stream().filter(sample::accepts).toList();
      assertWithMessage("%s", sample).that(sample.range().filter(probes)).isEqualTo(accepted);
      assertWithMessage("automaton of %s", sample)
          .that(probes.stream().filter(RangeAutomaton.of(sample)::run).toList())
          .isEqualTo(accepted);
    }
  }

  @Test
  void searchFindsTheWholeNumber() {
    for (RangeSample sample : SAMPLES) {
      Pattern regex = Pattern.compile(sample.range().regex());
      for (String number : sample.probes().stream().filter(sample::accepts).toList()) {
        List<String> found =
            regex.matcher("#=" + number + ";").results().map(r -> r.group()).toList();
        assertWithMessage("%s as %s", sample, regex).that(found).containsExactly(number);
      }
    }
  }

  private static void prove(RangeSample sample) {
    String regex = sample.range().regex();
    Automaton actual = new RegExp(regex.replace("(?:", "("), RegExp.NONE).toAutomaton(false);
    Automaton expected = RangeAutomaton.of(sample);
    actual.determinize();
    assertWithMessage("%s: %s accepts no more", sample, regex)
        .that(actual.subsetOf(expected))
        .isTrue();
    assertWithMessage("%s: %s accepts no less", sample, regex)
        .that(expected.subsetOf(actual))
        .isTrue();
  }
}
