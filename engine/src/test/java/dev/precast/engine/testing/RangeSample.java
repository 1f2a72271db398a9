package dev.precast.engine.testing;

import dev.precast.engine.range.NumberRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings of a number range, with what they mean in arithmetic that cannot overflow. */
public record RangeSample(long from, long to, long step, int width, boolean optionalZeros) {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");
  private static final long[] ROUND_STEPS = {2, 4, 5, 8, 10, 20, 25, 50, 100, 125, 1000, 500_000};

  /** Returns ranges of every size across all of {@code long}, with bounds near the edges too. */
  public static List<RangeSample> seeded(int count) {
    Random random = new Random(FixedSeed.SEED);
    return Stream.generate(() -> next(random)).limit(count).toList();
  }

  public NumberRange range() {
    NumberRange range = NumberRange.of(from, to).step(step).width(width);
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
    if (!NUMBER.matcher(text).matches()) {
      return false;
    }
    BigInteger value = new BigInteger(text);
    int digits = text.length() - (value.signum() < 0 ? 1 : 0);
    return contains(value)
        && text.equals(spell(value, optionalZeros ? Math.min(digits, width) : width));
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
    }
    return probes.stream().distinct().toList();
  }

  private static String spell(BigInteger value, int width) {
    String digits = value.abs().toString();
    String zeros = "0".repeat(Math.max(0, width - digits.length()));
    return (value.signum() < 0 ? "-" : "") + zeros + digits;
  }

  private static RangeSample next(Random random) {
    long from = bound(random);
    long to = random.nextInt(4) == 0 ? from ^ random.nextInt(2000) : bound(random);
    long step =
        switch (random.nextInt(4)) {
          case 0 -> ROUND_STEPS[random.nextInt(ROUND_STEPS.length)];
          // Any other step is spelled out, so it must leave few numbers.
          case 1 -> (to / 2 - from / 2) / random.nextInt(1, 20) + random.nextInt(3);
          default -> 1;
        };
    int width = random.nextBoolean() ? 0 : random.nextInt(23);
    return new RangeSample(from, to, step, width, random.nextInt(3) == 0);
  }

  private static long bound(Random random) {
    long sign = random.nextInt(3) == 0 ? -1 : 1;
    return switch (random.nextInt(8)) {
      case 0 -> sign < 0 ? Long.MIN_VALUE + random.nextInt(3) : Long.MAX_VALUE - random.nextInt(3);
      case 1 -> random.nextInt(-2, 3);
      case 2, 3 -> {
        long round = random.nextInt(1, 10) * BigInteger.TEN.pow(random.nextInt(19)).longValue();
        yield sign * round + random.nextInt(-1, 2);
      }
      default -> sign * (random.nextLong() >>> random.nextInt(1, 64));
    };
  }
}
