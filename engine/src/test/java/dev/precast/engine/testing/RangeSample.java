package dev.precast.engine.testing;

import dev.precast.engine.range.NumberRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings of a number range, with what they mean in arithmetic that cannot overflow. */
public record RangeSample(
    long from, long to, long step, int width, boolean optionalZeros, int radix) {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9a-zA-Z]+");
  private static final long[] ROUND_STEPS = {2, 4, 5, 8, 10, 20, 25, 50, 100, 125, 1000, 500_000};

  public RangeSample(long from, long to, long step, int width, boolean optionalZeros) {
    this(from, to, step, width, optionalZeros, 10);
  }

  /** Returns ranges of every size across all of {@code long}, with bounds near the edges too. */
  public static List<RangeSample> seeded(int count) {
    Random random = new Random(FixedSeed.SEED);
    return Stream.generate(() -> next(random, 10)).limit(count).toList();
  }

  /** Returns such ranges in each radix in turn. */
  public static List<RangeSample> seededInEveryRadix(int count) {
    Random random = new Random(FixedSeed.SEED);
    return IntStream.range(0, count).mapToObj(i -> next(random, 2 + i % 35)).toList();
  }

  public NumberRange range() {
    NumberRange range = NumberRange.of(from, to).step(step).width(width).radix(radix);
    return optionalZeros ? range.optionalZeros() : range;
  }

  public BigInteger stride() {
    return BigInteger.valueOf(step).abs().max(BigInteger.ONE);
  }

  public boolean contains(BigInteger value) {
    return value.compareTo(BigInteger.valueOf(Math.min(from, to))) >= 0
        && value.compareTo(BigInteger.valueOf(Math.max(from, to))) <= 0
        && value.subtract(BigInteger.valueOf(from)).mod(stride()).signum() == 0;
  }

  public boolean accepts(String text) {
    if (!NUMBER.matcher(text).matches()
        || text.chars().anyMatch(c -> Character.digit(c, 36) >= radix)) {
      return false;
    }
    BigInteger value = new BigInteger(text, radix);
    int digits = text.length() - (value.signum() < 0 ? 1 : 0);
    return contains(value)
        && text.equalsIgnoreCase(spell(value, optionalZeros ? Math.min(digits, width) : width));
  }

  /** Returns members and their neighbours, with the right padding and with wrong ones. */
  public List<String> probes() {
    BigInteger first = BigInteger.valueOf(from);
    BigInteger span = BigInteger.valueOf(to).subtract(first);
    List<String> probes = new ArrayList<>(List.of("", "-", "-0", "0", "+1"));
    for (int seventh : new int[] {0, 1, 3, 6, 7}) {
      BigInteger distance =
          span.multiply(BigInteger.valueOf(seventh)).divide(BigInteger.valueOf(7));
      BigInteger member = first.add(distance.subtract(distance.remainder(stride())));
      for (int padding : new int[] {0, width - 1, width, width + 1}) {
        probes.add(spell(member, padding));
      }
      for (BigInteger away : List.of(BigInteger.ONE, stride())) {
        probes.add(spell(member.add(away), width));
        probes.add(spell(member.subtract(away), width));
      }
      probes.add(spell(member.negate(), width));
      probes.add(spell(member, width).toUpperCase(Locale.ROOT));
      probes.add(spell(member.add(BigInteger.TWO.pow(Long.SIZE)), width));
    }
    return probes.stream().distinct().toList();
  }

  private String spell(BigInteger value, int width) {
    String digits = value.abs().toString(radix);
    String zeros = "0".repeat(Math.max(0, width - digits.length()));
    return (value.signum() < 0 ? "-" : "") + zeros + digits;
  }

  private static RangeSample next(Random random, int radix) {
    long from = bound(random, radix);
    long to = random.nextInt(4) == 0 ? from ^ random.nextInt(2000) : bound(random, radix);
    long step =
        switch (random.nextInt(4)) {
          case 0 ->
              radix == 10
                  ? ROUND_STEPS[random.nextInt(ROUND_STEPS.length)]
                  : roundStep(random, radix);
          // Any other step is spelled out, so it must leave few numbers.
          case 1 -> (to / 2 - from / 2) / random.nextInt(1, 20) + random.nextInt(3);
          default -> 1;
        };
    int width = random.nextBoolean() ? 0 : random.nextInt(longest(radix) + 4);
    return new RangeSample(from, to, step, width, random.nextInt(3) == 0, radix);
  }

  private static long roundStep(Random random, int radix) {
    int divisor = random.nextInt(2, radix + 1);
    return radix % divisor == 0 ? (long) divisor * (random.nextBoolean() ? divisor : 1) : radix;
  }

  private static int longest(int radix) {
    return Long.toString(Long.MAX_VALUE, radix).length();
  }

  private static long bound(Random random, int radix) {
    long sign = random.nextInt(3) == 0 ? -1 : 1;
    return switch (random.nextInt(8)) {
      case 0 -> sign < 0 ? Long.MIN_VALUE + random.nextInt(3) : Long.MAX_VALUE - random.nextInt(3);
      case 1 -> random.nextInt(-2, 3);
      case 2, 3 -> {
        long round =
            random.nextInt(1, radix)
                * BigInteger.valueOf(radix).pow(random.nextInt(longest(radix))).longValue();
        yield sign * round + random.nextInt(-1, 2);
      }
      default -> sign * (random.nextLong() >>> random.nextInt(1, 64));
    };
  }
}
