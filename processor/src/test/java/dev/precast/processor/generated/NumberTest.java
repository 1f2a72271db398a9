package dev.precast.processor.generated;

import static dev.precast.processor.testing.Lists.fill;
import static dev.precast.processor.testing.Ranges.range;
import static dev.precast.processor.testing.Texts.pick;
import static dev.precast.processor.testing.Texts.times;
import static java.lang.Long.MAX_VALUE;
import static java.lang.Long.MIN_VALUE;

import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The digit loops of {@code @RangeRegex} and {@code @FillRange}. */
class NumberTest {
  private final Random random = Texts.seeded();

  @TestFactory
  Stream<DynamicTest> ranges() {
    return Sample.tests(
        List.of(
            range(1, 65_535, 1),
            range(0, 0, 1),
            range(-1, -1, 0),
            range(-128, 127, 1),
            range(100, -100, -7),
            range(0, 1_000_000, 5),
            range(0, 999_999_999, 1),
            range(Integer.MIN_VALUE, Integer.MAX_VALUE, 1),
            range(Integer.MIN_VALUE - 1L, Integer.MAX_VALUE + 1L, 1),
            range(0, Integer.MAX_VALUE + 1L, 1_000_000_000),
            range(MIN_VALUE, MAX_VALUE, 1),
            range(MAX_VALUE, MIN_VALUE, 2),
            range(0, MAX_VALUE, 1),
            range(MIN_VALUE, MIN_VALUE, 1),
            range(MIN_VALUE, MAX_VALUE, MAX_VALUE),
            range(MIN_VALUE, MAX_VALUE, MIN_VALUE),
            range(MAX_VALUE, -1, MIN_VALUE),
            range(5, 9, MIN_VALUE),
            range(1, 255, 1, 3, false),
            range(0, 9, 1, 1, true),
            range(-5, 1_000, 1, 2, true),
            range(1, 9, 1, 12, false),
            range(-99, 99, 3, 25, false),
            range(MIN_VALUE, MAX_VALUE, 1, 19, true),
            range(MIN_VALUE, MAX_VALUE, 1, 20, false),
            range(0, MAX_VALUE, 1, 30, true)));
  }

  @TestFactory
  Stream<DynamicTest> rangesInEveryRadix() {
    List<Sample> samples = new ArrayList<>();
    for (int radix = 2; radix <= 36; radix++) {
      samples.add(range(radix % 2 == 0 ? MIN_VALUE : 0, MAX_VALUE, 1, 0, false, radix));
      long step = pick(random, List.of(1, radix));
      int width = random.nextBoolean() ? 0 : random.nextInt(70);
      samples.add(range(bound(), bound(), step, width, random.nextBoolean(), radix));
    }
    samples.add(range(0, 255, 1, 2, false, 16));
    samples.add(range(Integer.MIN_VALUE, Integer.MAX_VALUE, 1, 0, false, 2));
    samples.add(range(MIN_VALUE, MAX_VALUE, 1, 23, true, 8));
    samples.add(range(MIN_VALUE, MAX_VALUE, 1, 14, false, 36));
    return Sample.tests(samples);
  }

  @TestFactory
  Stream<DynamicTest> fills() {
    return Sample.tests(
        List.of(
            fill("1", "10", 3, "%s"),
            fill("-0", "0", 0, "%d%%"),
            fill("0", "255", 1, "bucket-%02x"),
            fill("0", "5000", 1, "%x"),
            fill("70000", "0", -77, "0x%06X"),
            fill("-600", "600", 1, "%05d"),
            fill("-0600", "600", 2, "<%s>"),
            fill("600", "-600", 1, "%4d|"),
            fill("0", "5000", 3, "%3x"),
            fill("2147483000", "2147484000", 1, "%x"),
            fill("9223372036854775807", "9223372036854775000", 1, "%X"),
            fill("9223372036854775000", "9223372036854775807", 1, "%020x"),
            fill("-9223372036854775808", "-9223372036854775000", 1, "%025d"),
            fill("-9223372036854775808", "9223372036854775807", MIN_VALUE, "%d"),
            fill("-9223372036854775808", "9223372036854775807", 1L << 54, "%d"),
            fill("-2000000000", "2000000000", 5_000_000, "%d"),
            fill("Z", "a", 1, "%s"),
            fill("я", "а", 2, "%3s"),
            fill("A", "Ԁ", 1, "%s").showing("indexInLetters"),
            fill("龥", "一", 17, "[%s]"),
            fill("𠀀", "𠐀", 1, "%s").showing("codePointAt"),
            fill("𠐀", "Ａ", 61, "%3s"),
            fill("힣", "豈", 1, "%s")));
  }

  @TestFactory
  Stream<DynamicTest> seededRangesAndFills() {
    return Sample.tests(
        Stream.concat(times(60, i -> anyRange()).stream(), times(25, i -> anyFill()).stream())
            .toList());
  }

  private Sample anyRange() {
    long from = bound();
    long to = bound();
    // A step that is not round is spelled out in the regex, so it must leave few numbers.
    long step =
        random.nextInt(4) == 0
            ? (to / 2 - from / 2) / random.nextInt(1, 20)
            : pick(random, List.of(1, 1, 1, 2, 5, 25, 100));
    return range(
        from, to, step, random.nextBoolean() ? 0 : random.nextInt(24), random.nextBoolean());
  }

  private Sample anyFill() {
    long from = bound();
    long to = bound();
    long step = 1 + Math.abs(to / 600 - from / 600);
    String width = pick(random, List.of("", "", "7", "012", "022"));
    String conversion = from < 0 || to < 0 ? "d" : pick(random, List.of("d", "x", "X"));
    return fill(
        Long.toString(from),
        Long.toString(to),
        step,
        pick(random, List.of("", "1", "n-")) + "%" + width + conversion);
  }

  private long bound() {
    return (random.nextInt(3) == 0 ? -1 : 1) * (random.nextLong() >>> random.nextInt(1, 64));
  }
}
