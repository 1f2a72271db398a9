package dev.precast.engine.brace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.truth.StandardSubjectBuilder;
import dev.precast.engine.testing.BraceSample;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BracePatternTest {
  static Stream<List<String>> vocabularies() {
    return Stream.of(BraceSample.AMBIGUOUS, BraceSample.AWKWARD);
  }

  @ParameterizedTest(name = "vocabulary {index}")
  @MethodSource("vocabularies")
  void everyViewAgreesWithThePlainExpansion(List<String> texts) {
    for (BraceSample sample : BraceSample.seeded(1000, texts)) {
      BracePattern pattern = Braces.parseStrict(sample.pattern());
      List<String> values = sample.values();
      List<String> probes = sample.probes();
      List<String> accepted = probes.stream().filter(values::contains).toList();
      Pattern regex = Pattern.compile(pattern.regex());
      StandardSubjectBuilder check = assertWithMessage("%s", pattern);

      check.that(pattern.list()).isEqualTo(values);
      check.that(pattern.stream().toList()).isEqualTo(values);
      check
          .that(LongStream.range(0, pattern.size()).mapToObj(pattern::get).toList())
          .isEqualTo(values);
      check
          .that(probes.stream().mapToLong(pattern::indexOf).toArray())
          .isEqualTo(probes.stream().mapToLong(values::indexOf).toArray());
      check.that(pattern.filter(probes)).isEqualTo(accepted);
      check.that(probes.stream().filter(regex.asMatchPredicate()).toList()).isEqualTo(accepted);
    }
  }

  @ParameterizedTest(name = "{1} in {0}: {3}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {a,b,a};          a;   0;  a duplicate
          {aa,a}{a,aa};     aaa; 0;  the long reading comes first
          {a,aa}{a,aa};     aaa; 1;  the short reading comes first
          {1..11}{1..11};   111; 10; 1 and 11 comes before 11 and 1
          {11..1}{11..1};   111; 10; 11 and 1 comes before 1 and 11
          {,a}{,a}{,a};     a;   1;  empty choices
          {01..10};         1;   -1; padding counts
          {a,b};            A;   -1; case counts
          """)
  void indexOfFindsTheFirstReading(String pattern, String text, long index, String reason) {
    assertWithMessage(reason)
        .that(Braces.parse(pattern).indexOf(CharBuffer.wrap(text)))
        .isEqualTo(index);
  }

  @Test
  void hugePatternsAreNeverExpanded() {
    BracePattern pattern = Braces.parse("{a..c}-{1..1000000000}-{000000001..1000000000}");
    long index = 2_000_000_041_000_000_006L;

    assertThat(pattern.size()).isEqualTo(3_000_000_000_000_000_000L);
    assertThat(pattern.get(index)).isEqualTo("c-42-0000000007");
    assertThat(pattern.indexOf("c-42-0000000007")).isEqualTo(index);
    assertThat(pattern.stream().limit(1)).containsExactly("a-1-0000000001");
    assertThat("c-42-0000000007").matches(pattern.regex());
  }

  @Test
  void ambiguityCausesNoBacktracking() {
    BracePattern pattern = Braces.parse("{a,aa}".repeat(62));
    // The first reading takes "a" 31 times, then "aa" 31 times.
    assertThat(pattern.indexOf("a".repeat(93))).isEqualTo((1L << 31) - 1);
    assertThat(pattern.indexOf("a".repeat(92) + "b")).isEqualTo(-1);
  }

  @Test
  void getChecksItsIndex() {
    BracePattern pattern = Braces.parse("{a,b}");
    assertThrows(IndexOutOfBoundsException.class, () -> pattern.get(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> pattern.get(2));
  }

  @Test
  void threadsCanShareAPattern() {
    BracePattern pattern = Braces.parse("SKU-{A..Z}{0000..3999}");
    assertThat(pattern.stream().parallel().mapToLong(pattern::indexOf).toArray())
        .isEqualTo(LongStream.range(0, 104_000).toArray());
  }

  @Test
  void printsAsWritten() {
    assertThat(Braces.parse("a\\,{1..03}").toString()).isEqualTo("a\\,{1..03}");
  }
}
