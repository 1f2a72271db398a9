package dev.precast.engine.fuzz;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.range.DecimalRange;
import dev.precast.engine.testing.DecimalSample;
import dev.precast.engine.testing.DecimalSample.Option;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A Jazzer target: a decimal range and its regex agree with {@code BigDecimal}. The first and the
 * last pattern are the bounds, and the option bits also give the scales.
 */
public final class DecimalFuzzer {
  private static final int[] SCALES = {0, 1, 2, 3, 6, 19, 40, 1000};

  /** The texts around a bound take cubic time, so longer bounds get only the fuzzer's text. */
  private static final int LONGEST_EXPLORED = 24;

  private static final Pattern BOUND = Pattern.compile("|(?!-[0.]*$)-?(0|[1-9][0-9]*)(\\.[0-9]+)?");

  private DecimalFuzzer() {}

  @SuppressWarnings("BigDecimalEquals") // The scale counts.
  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    int bits = input.optionBits();
    DecimalSample sample =
        new DecimalSample(
            input.patterns().get(0),
            input.patterns().get(input.patterns().size() - 1),
            SCALES[(bits >> 3 & 7) % (SCALES.length - 1)],
            (bits >> 9 & 1) == 0 ? Integer.MAX_VALUE : SCALES[bits >> 6 & 7],
            Set.of(input.options(Option.values())));
    boolean isWellFormed =
        BOUND.matcher(sample.min()).matches() && BOUND.matcher(sample.max()).matches();
    boolean isShort = Math.max(sample.min().length(), sample.max().length()) <= LONGEST_EXPLORED;
    DecimalRange range;
    try {
      range = sample.range();
    } catch (PatternException refusal) {
      input.check(
          refusal.offset() >= 0 && refusal.offset() <= refusal.pattern().length(), "offset");
      input.check(!isWellFormed || !isShort || sample.isEmpty(), "refusal");
      return;
    }
    input.check(isWellFormed, "acceptance");
    Pattern regex = Pattern.compile(range.regex());
    List<String> texts = new ArrayList<>(List.of(input.text(), sample.min(), sample.max()));
    if (isShort) {
      texts.addAll(sample.edgeTexts());
      input.check(texts.stream().anyMatch(sample::matches), "some text matches");
    }
    for (String text : texts) {
      boolean expected = sample.matches(text);
      input.check(range.matches(text) == expected, "matches " + text);
      input.check(regex.matcher(text).matches() == expected, "regex on " + text);
      if (expected) {
        BigDecimal value = new BigDecimal(text);
        input.check(range.parse(text).equals(value), "parse " + text);
        input.check(range.format(value).equals(value.toPlainString()), "format " + text);
      }
    }
    try {
      input.check(range.parse(input.text()).equals(new BigDecimal(input.text())), "parse");
    } catch (NumberFormatException refusal) {
      input.check(!sample.matches(input.text()), "refusal of the text");
    }
  }
}
