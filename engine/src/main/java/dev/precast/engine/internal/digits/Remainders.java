package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells the strings of digits that a step leaves. Which ones those are depends only on their
 * length and on the offset of the first member, so equal subtrees are built once and shared.
 *
 * <p>Take two digits from 00 with a step of 4. After an even digit the first member is at offset 0,
 * and after an odd one at offset 2. So ten digits need two endings: {@code
 * [02468][048]|[13579][26]}.
 */
final class Remainders {
  private static final long[] DECIMAL_POWERS = powersOf(10);
  private static final Expr[][] DECIMAL_RANGES = decimalRanges();

  private final Expr.Numbers numbers;
  private final Spelling spelling;
  private final long step;
  private final long[] powers;
  private final Expr anyDigit;
  private final int boundDigits;
  private final Map<Suffixes, Expr> built = new HashMap<>();

  /** A lower bound for the length of the regex, which keeps a hopeless step from taking long. */
  private int characters;

  private record Suffixes(int length, long first) {}

  Remainders(Expr.Numbers numbers) {
    this.numbers = numbers;
    this.spelling = numbers.spelling();
    this.step = numbers.values().step();
    this.powers = spelling.radix() == 10 ? DECIMAL_POWERS : powersOf(spelling.radix());
    this.anyDigit = digitsFrom(0, spelling.radix() - 1);
    int digits = 0;
    while (digits < powers.length && powers[digits] % step != 0) {
      digits++;
    }
    this.boundDigits = digits;
  }

  /** Returns the number of digits in the longest number. */
  int maxDigits() {
    return powers.length;
  }

  long power(int exponent) {
    return powers[exponent];
  }

  /** Returns how many final digits decide membership: 1 for a step of 5, all for a step of 3. */
  int boundDigits() {
    return boundDigits;
  }

  Expr anyDigit() {
    return anyDigit;
  }

  Expr digitsFrom(int from, int to) {
    return to <= 9 ? DECIMAL_RANGES[from][to] : digitsOf((2L << to) - (1L << from));
  }

  /** Returns these digits, in each case in which they are read. */
  Expr exactly(String digits) {
    if (!spelling.eitherCase()) {
      return new Expr.Text(digits);
    }
    List<Expr> places = new ArrayList<>();
    for (int i = 0; i < digits.length(); i++) {
      int digit = spelling.valueOf(digits.charAt(i));
      places.add(digitsFrom(digit, digit));
    }
    return Expr.concat(places);
  }

  private static Expr[][] decimalRanges() {
    Expr[][] ranges = new Expr[10][10];
    for (int from = 0; from <= 9; from++) {
      for (int to = from; to <= 9; to++) {
        ranges[from][to] = Expr.oneOf(CharSet.range('0' + from, '0' + to));
      }
    }
    return ranges;
  }

  /** Returns the strings of {@code length} digits that are {@code first} plus some steps. */
  Expr suffixes(int length, long first) {
    if (length == 0) {
      return Expr.Text.EMPTY;
    }
    Suffixes key = new Suffixes(length, first);
    Expr suffixes = built.get(key);
    if (suffixes == null) {
      if (step >= powers[length] - first) {
        String digits = spelling.digitsOf(first);
        suffixes = exactly("0".repeat(length - digits.length()) + digits);
        spend(length);
      } else {
        suffixes = ledBy(0, spelling.radix() - 1, length - 1, first);
      }
      built.put(key, suffixes);
    }
    return suffixes;
  }

  /**
   * Returns the members among the strings that have a digit from {@code from} to {@code to} and
   * then {@code length} more. The first member is {@code first} after the first such string.
   */
  Expr ledBy(int from, int to, int length, long first) {
    // Each set of digits is a mask, with a bit for each digit.
    Map<Long, Long> digitsByOffset = new LinkedHashMap<>();
    for (int digit = from; digit <= to; digit++) {
      long offset = Math.floorMod(first - (digit - from) * powers[length], step);
      if (offset < powers[length]) {
        digitsByOffset.merge(offset, 1L << digit, (some, more) -> some | more);
      }
    }
    List<Expr> alternatives = new ArrayList<>();
    for (Map.Entry<Long, Long> entry : digitsByOffset.entrySet()) {
      Expr digit = digitsOf(entry.getValue());
      alternatives.add(Expr.concat(digit, suffixes(length, entry.getKey())));
    }
    spend(alternatives.size() == 1 ? 1 : "(?:".length() + 2 * alternatives.size());
    return Expr.choice(alternatives);
  }

  private Expr digitsOf(long mask) {
    int lowest = Long.numberOfTrailingZeros(mask);
    if (Long.bitCount(mask) == 1 && lowest <= 9) {
      return DECIMAL_RANGES[lowest][lowest];
    }
    CharSet.Builder set = new CharSet.Builder();
    for (int digit = lowest; digit < spelling.radix(); digit++) {
      if ((mask >> digit & 1) != 0) {
        char written = spelling.digits().charAt(digit);
        set.add(written);
        if (spelling.eitherCase()) {
          set.add(Character.toLowerCase(written)).add(Character.toUpperCase(written));
        }
      }
    }
    return Expr.oneOf(set.build());
  }

  private void spend(int more) {
    characters += more;
    if (characters > Limits.REGEX_LENGTH) {
      int radix = spelling.radix();
      throw PatternError.AWKWARD_STEP.advising(
          radix == 10 ? "" : "In radix " + radix + ", it must divide a power of " + radix + ".",
          numbers.source(),
          numbers.values().count(),
          Limits.REGEX_LENGTH);
    }
  }

  private static long[] powersOf(int radix) {
    long[] powers = new long[Long.toString(Long.MAX_VALUE, radix).length()];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = powers[i - 1] * radix;
    }
    return powers;
  }
}
