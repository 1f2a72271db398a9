package dev.precast.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.digits.DigitBlock;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.regex.RegexWriter;
import java.util.ArrayList;
import java.util.List;

/** Chooses the form of a class's regex. */
final class RegexPlanner {
  /** Leaves room on the line for the comment. */
  private static final int LONGEST_COMMENTED = 57;

  private RegexPlanner() {}

  static RegexPlan plan(String regex) {
    return new RegexPlan(regex, List.of());
  }

  /** Says of each alternative which numbers it covers, if they are short enough for that. */
  static RegexPlan plan(Expr.Numbers numbers) {
    String regex = RegexWriter.write(numbers, numbers.values().toString());
    List<RegexPlan.Alternative> alternatives = new ArrayList<>();
    for (DigitBlock block : Digits.blocks(numbers)) {
      String alternative = RegexWriter.writeAlternative(block.expr(), "");
      if (alternative.length() > LONGEST_COMMENTED) {
        return plan(regex);
      }
      alternatives.add(new RegexPlan.Alternative(alternative, describe(block, numbers)));
    }
    // The writer drops the group around one block, and may join blocks of a single digit.
    String joined =
        alternatives.stream().map(RegexPlan.Alternative::regex).collect(joining("|", "(?:", ")"));
    return regex.equals(joined) ? new RegexPlan(regex, alternatives) : plan(regex);
  }

  private static String describe(DigitBlock block, Expr.Numbers numbers) {
    Progression values = numbers.values();
    int radix = numbers.spelling().radix();
    boolean negative = block.sign() == DigitBlock.Sign.MINUS;
    Progression members =
        (negative
                ? values.within(-block.high(), -block.low())
                : values.within(block.low(), block.high()))
            .orElseThrow();
    String span =
        Long.toString(members.min(), radix)
            + (members.min() == members.max() ? "" : " to " + Long.toString(members.max(), radix));
    return block.sign() == DigitBlock.Sign.EITHER ? span + ", either sign" : span;
  }
}
