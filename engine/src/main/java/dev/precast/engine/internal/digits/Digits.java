package dev.precast.engine.internal.digits;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spells a range of numbers as a choice of digit patterns, larger magnitudes first. */
public final class Digits {
  private Digits() {}

  public static Expr of(Expr.Numbers numbers) {
    List<Expr> alternatives = new ArrayList<>();
    for (DigitBlock block : blocks(numbers)) {
      alternatives.add(block.expr());
    }
    return Expr.choice(alternatives);
  }

  /** Spells a range whose numbers may have further zeros in front, or a needless sign. */
  public static Expr lenient(
      Expr.Numbers numbers, boolean leadingZeros, boolean plusSign, boolean minusZero) {
    Expr zeros = leadingZeros ? Runs.ANY_ZEROS : Expr.Text.EMPTY;
    Expr plus = plusSign ? Expr.optional(new Expr.Text("+")) : Expr.Text.EMPTY;
    Expr minus = new Expr.Text("-");
    Expr either = Expr.optional(Expr.oneOf(CharSet.of(plusSign ? "+-" : "-")));
    Map<Expr, List<Expr>> bySign = new LinkedHashMap<>();
    for (DigitBlock block : blocks(numbers)) {
      Expr sign =
          switch (block.sign()) {
            case PLUS -> plus;
            case MINUS -> minus;
            case EITHER -> either;
          };
      bySign.computeIfAbsent(sign, any -> new ArrayList<>()).add(block.digits());
    }
    if (minusZero && numbers.values().contains(0)) {
      Expr zero = of(new Expr.Numbers(Progression.of(0, 0, 1), numbers.spelling()));
      bySign.computeIfAbsent(minus, any -> new ArrayList<>()).add(zero);
    }
    List<Expr> signed = new ArrayList<>();
    bySign.forEach((sign, digits) -> signed.add(Expr.concat(sign, zeros, Expr.choice(digits))));
    return Expr.choice(signed);
  }

  /** Returns the alternatives. Longer numbers come first, so that a search takes all of one. */
  public static List<DigitBlock> blocks(Expr.Numbers numbers) {
    Remainders remainders = new Remainders(numbers);
    Optional<Progression> plus = numbers.values().within(0, Long.MAX_VALUE);
    Optional<Progression> minus = numbers.values().within(Long.MIN_VALUE, -1);
    List<DigitBlock> positive = split(plus, numbers, remainders, /* zeroAlone= */ false);
    List<DigitBlock> negative = split(minus, numbers, remainders, /* zeroAlone= */ false);
    List<DigitBlock> blocks = merge(positive, negative);
    if (numbers.values().contains(0) && numbers.values().max() > 0) {
      // Zero either shares [0-9], or stands alone and lets [1-9] join the longer numbers.
      List<DigitBlock> zeroAlone =
          merge(split(plus, numbers, remainders, /* zeroAlone= */ true), negative);
      if (zeroAlone.size() <= blocks.size()) {
        return zeroAlone;
      }
    }
    return blocks;
  }

  private static List<DigitBlock> split(
      Optional<Progression> half, Expr.Numbers numbers, Remainders remainders, boolean zeroAlone) {
    return half.isEmpty()
        ? List.of()
        : new BlockSplitter(half.get(), numbers.spelling(), remainders).split(zeroAlone);
  }

  /** Merges two ascending lists into one descending, where mirror images share a block. */
  private static List<DigitBlock> merge(List<DigitBlock> positive, List<DigitBlock> negative) {
    List<DigitBlock> merged = new ArrayList<>();
    int p = positive.size() - 1;
    int n = negative.size() - 1;
    while (p >= 0 || n >= 0) {
      if (p >= 0 && n >= 0 && positive.get(p).mirrors(negative.get(n))) {
        merged.add(positive.get(p--).withEitherSign());
        n--;
      } else if (n < 0
          || (p >= 0 && Long.compareUnsigned(positive.get(p).high(), negative.get(n).high()) > 0)) {
        merged.add(positive.get(p--));
      } else {
        merged.add(negative.get(n--));
      }
    }
    return merged;
  }
}
