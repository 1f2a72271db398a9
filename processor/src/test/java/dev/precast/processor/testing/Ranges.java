package dev.precast.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.range.NumberRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Samples of number ranges, compared with the engine and {@link BigInteger}. */
public final class Ranges {
  private Ranges() {}

  public static Sample range(long min, long max, long step) {
    return range(min, max, step, 0, false);
  }

  public static Sample range(long min, long max, long step, int width, boolean optionalZeros) {
    return range(min, max, step, width, optionalZeros, 10);
  }

  public static Sample range(
      long min, long max, long step, int width, boolean optionalZeros, int radix) {
    NumberRange padded = NumberRange.of(min, max).step(step).width(width).radix(radix);
    NumberRange engine = optionalZeros ? padded.optionalZeros() : padded;
    return Sample.of(
        String.format(
            Locale.ROOT,
            "@RangeRegex(min = %dL, max = %dL, step = %dL, width = %d, optionalZeros = %b, radix = %d)",
            min,
            max,
            step,
            width,
            optionalZeros,
            radix),
        lookup -> {
          BigInteger first = BigInteger.valueOf(min);
          BigInteger stride = BigInteger.valueOf(step).abs().max(ONE);
          BigInteger span = BigInteger.valueOf(max).subtract(first);
          BigInteger last = first.add(span.subtract(span.remainder(stride)));
          boolean isInt = first.bitLength() < 32 && last.bitLength() < 32;
          assertThat(lookup.type().getFields()).hasLength(4);
          assertThat(lookup.constant("MIN")).isInstanceOf(isInt ? Integer.class : Long.class);
          assertThat(lookup.constant("MIN").toString()).isEqualTo(first.min(last).toString());
          assertThat(lookup.constant("MAX").toString()).isEqualTo(first.max(last).toString());
          assertThat(lookup.constant("REGEX")).isEqualTo(engine.regex());
          assertThat(lookup.constant("ANCHORED_REGEX")).isEqualTo("^(?:" + engine.regex() + ")$");
          lookup.checkRegex();
          for (String odd :
              List.of(
                  "",
                  "-",
                  "-0",
                  "+1",
                  "--1",
                  "1 ",
                  "/",
                  ":",
                  "١",
                  "@",
                  "`",
                  "[",
                  "{",
                  "ａ",
                  "\u212a",
                  Integer.toString(Math.min(radix, 35), 36),
                  "9".repeat(19),
                  "-" + "9".repeat(19))) {
            checkText(lookup, engine, odd, radix, isInt);
          }
          for (BigInteger number : numbersAround(first, span, stride)) {
            if (number.bitLength() < 64) {
              assertWithMessage("contains(%s)", number)
                  .that(lookup.call("contains", number.longValue()))
                  .isEqualTo(engine.contains(number.longValue()));
              checkFormat(lookup, engine, number.longValue(), spell(number, width, radix));
            }
            for (int digits : new int[] {0, width - 1, width, width + 1}) {
              String text = spell(number, digits, radix);
              checkText(lookup, engine, text, radix, isInt);
              checkText(lookup, engine, text.toUpperCase(Locale.ROOT), radix, isInt);
            }
          }
        });
  }

  /** Members, their neighbours, and the numbers that wrap around to them in an int or a long. */
  private static List<BigInteger> numbersAround(
      BigInteger first, BigInteger span, BigInteger stride) {
    List<BigInteger> numbers = new ArrayList<>(List.of(BigInteger.ZERO, ONE.negate()));
    for (int third = 0; third <= 3; third++) {
      BigInteger distance = span.multiply(BigInteger.valueOf(third)).divide(BigInteger.valueOf(3));
      BigInteger member = first.add(distance.subtract(distance.remainder(stride)));
      numbers.addAll(List.of(member, member.negate()));
      for (BigInteger away : List.of(ONE, stride, ONE.shiftLeft(32), ONE.shiftLeft(64))) {
        numbers.addAll(List.of(member.add(away), member.subtract(away)));
      }
    }
    return numbers.stream().distinct().toList();
  }

  private static String spell(BigInteger number, int width, int radix) {
    String digits = number.abs().toString(radix);
    return (number.signum() < 0 ? "-" : "")
        + "0".repeat(Math.max(0, width - digits.length()))
        + digits;
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // It stands for a text that is no String.
  private static void checkText(
      Loaded lookup, NumberRange engine, String probe, int radix, boolean isInt) {
    boolean expected = engine.matches(probe);
    assertWithMessage("matches(%s)", probe).that(lookup.matches(probe)).isEqualTo(expected);
    assertWithMessage("regex on %s", probe)
        .that(lookup.pattern().matcher(probe).matches())
        .isEqualTo(expected);
    assertWithMessage("span %s", probe)
        .that(lookup.call("matches", new StringBuilder("-" + probe + "7"), 1, probe.length() + 1))
        .isEqualTo(expected);
    Object fallback = isInt ? (Object) 42 : (Object) 42L;
    String number = expected ? new BigInteger(probe, radix).toString() : "42";
    assertWithMessage("parseOr(%s)", probe)
        .that(lookup.call("parseOr", probe, fallback).toString())
        .isEqualTo(number);
    if (expected) {
      assertThat(lookup.call("parse", probe).toString()).isEqualTo(number);
    } else {
      assertThat(assertThrows(NumberFormatException.class, () -> lookup.call("parse", probe)))
          .hasMessageThat()
          .isEqualTo(
              assertThrows(NumberFormatException.class, () -> engine.parse(probe)).getMessage());
    }
  }

  private static void checkFormat(Loaded lookup, NumberRange engine, long value, String text) {
    if (engine.contains(value)) {
      assertThat(engine.format(value)).isEqualTo(text);
      assertThat(lookup.call("format", value)).isEqualTo(text);
      assertThat(engine.parse(text)).isEqualTo(value);
      assertThat(((Number) lookup.call("parse", text)).longValue()).isEqualTo(value);
    } else {
      assertThat(assertThrows(IllegalArgumentException.class, () -> lookup.call("format", value)))
          .hasMessageThat()
          .isEqualTo(
              assertThrows(IllegalArgumentException.class, () -> engine.format(value))
                  .getMessage());
    }
  }
}
