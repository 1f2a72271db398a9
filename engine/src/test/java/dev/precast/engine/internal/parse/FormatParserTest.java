package dev.precast.engine.internal.parse;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.range.Fill;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares formats with {@link String#format}. */
class FormatParserTest {
  @Property(tries = 400)
  void decimal(
      @ForAll("decimalFormats") String format,
      @ForAll @LongRange(min = -150, max = 150) long from,
      @ForAll @LongRange(min = -150, max = 150) long to,
      @ForAll @IntRange(min = 1, max = 20) int step) {
    checkNumbers(format, from, to, step, LongStream.rangeClosed(-170, 170));
  }

  @Property(tries = 400)
  void hexadecimal(
      @ForAll("hexFormats") String format,
      @ForAll @LongRange(max = 300) long from,
      @ForAll @LongRange(max = 300) long to,
      @ForAll @IntRange(min = 1, max = 20) int step) {
    checkNumbers(format, from, to, step, LongStream.rangeClosed(0, 330));
  }

  @ParameterizedTest
  @CsvSource({
    "%x,    9223372036854775507,  9223372036854775807,  1",
    "%018X, 9223372036854775807,  9223372036854775000,  16",
    "%17x,  0,                    9223372036854775807,  1152921504606846975",
    "%21d,  -9223372036854775808, 9223372036854775807,  999999999999999999",
    "%022d, -9223372036854775808, -9223372036854775700, 1",
  })
  void theEdgesOfLong(String format, long from, long to, long step) {
    LongStream near = LongStream.rangeClosed(-400, 400).map(n -> from + n);
    checkNumbers(format, from, to, step, near);
  }

  @ParameterizedTest
  @CsvSource({"<%s>, a, e", "%3s, Z, a", "%5s, 008, 101", "%s, -01, 2", "%3s, ￚ, 𐀂", "%3s, 𐀂, ￚ"})
  void textKeepsItsOwnSpelling(String format, String from, String to) {
    check(format, from, to, 1, Fill.of(from, to).list(), Stream.of("", "b", "y", "8", "009"));
  }

  @ParameterizedTest
  @CsvSource({
    "node,   0, has no place for the value",
    "100%%,  0, has no place for the value",
    "%d-%d,  3, has a second conversion",
    "a%f,    1, has an unknown conversion",
    "%-3d,   0, has an unknown conversion",
    "%d%,    2, has an unknown conversion",
    "%d%n,   2, has an unknown conversion",
    "%003d,  0, has an unknown conversion",
    "a%0d,   1, has a zero flag without a width",
    "%03s,   0, pads %s with zeros",
    "0x%x,   2, 'is hexadecimal, but the range goes below zero'",
  })
  void badFormatIsLocated(String format, int offset, String reason) {
    PatternException bad = assertThrows(PatternException.class, () -> apply(format, "-1", "1", 1));
    assertThat(bad).hasMessageThat().startsWith("[PrecastBadFormat] The format " + reason + ".\n");
    assertThat(bad.offset()).isEqualTo(offset);
  }

  @Test
  void refusalsGiveTheFix() {
    assertRefused(
        () -> apply("n-%q", "1", "2", 1),
        2,
        """
        [PrecastBadFormat] The format has an unknown conversion.
            n-%q
              ^
        Put text around one %d, %x, %X or %s, as in node-%03d, and write %% for a percent sign.
        """);
    assertRefused(
        () -> apply("n-%d", "a", "b", 1),
        2,
        """
        [PrecastNotNumbers] %d applies to numbers, but the bounds are letters.
            n-%d
              ^
        Write %s instead.
        """);
  }

  @Test
  void widthHasALimit() {
    assertThat(apply("%65536d", "1", "2", 1).get(0)).hasLength(65_536);
    assertThat(headlineOf(() -> apply("%65537d", "1", "2", 1)))
        .isEqualTo("[PrecastBadWidth] The width 65,537 is out of range.");
    assertThat(headlineOf(() -> apply("%4294967297d", "1", "2", 1)))
        .isEqualTo("[PrecastBadWidth] The width 4,294,967,297 is out of range.");
  }

  @Provide
  Arbitrary<String> decimalFormats() {
    return around("%d", "%1d", "%3d", "%5d", "%01d", "%02d", "%03d", "%09d", "%s", "%3s");
  }

  @Provide
  Arbitrary<String> hexFormats() {
    return around("%x", "%X", "%2x", "%4X", "%02x", "%03X", "%08x");
  }

  private static Arbitrary<String> around(String... conversions) {
    Arbitrary<String> text = Arbitraries.of("", "n-", "%%", "%%d", "0", " ", "{a,b}", "\\", "😀");
    return Combinators.combine(text, Arbitraries.of(conversions), text).as((a, b, c) -> a + b + c);
  }

  private static void checkNumbers(String format, long from, long to, long step, LongStream near) {
    List<Long> numbers = Arrays.stream(Fill.of(from, to).step(step).longs()).boxed().toList();
    check(format, "" + from, "" + to, step, numbers, near.boxed());
  }

  private static void check(
      String format, String from, String to, long step, List<?> arguments, Stream<?> near) {
    List<String> expected = formatted(format, arguments.stream());
    List<String> probes = formatted(format, Stream.concat(arguments.stream(), near));

    Values values = apply(format, from, to, step);

    assertThat(values.list(expected.size())).isEqualTo(expected);
    assertThat(probes.stream().mapToLong(values::indexOf).toArray())
        .isEqualTo(probes.stream().mapToLong(expected::indexOf).toArray());
    assertThat(probes.stream().filter(Pattern.compile(values.regex()).asMatchPredicate()).toList())
        .isEqualTo(probes.stream().filter(expected::contains).toList());
  }

  private static List<String> formatted(String format, Stream<?> arguments) {
    return arguments.map(argument -> String.format(Locale.ROOT, format, argument)).toList();
  }

  private static Values apply(String format, String from, String to, long step) {
    return Values.of(FormatParser.apply(format, FillParser.parse(from, to, step)), format);
  }
}
