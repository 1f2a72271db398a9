package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares ranges beyond a {@code long} with {@code BigInteger}, in the class and the engine. */
class UnsignedTest {
  @Test
  void isTestedWhereNoNumberIsMadeOfIt() {
    Loaded lookup =
        Build.of(
                "package p; class T { @TextTemplate(\"{id:0..ffffffffffffffff;radix=16}-{1..ffffffffffffffff;radix=16}\") static String id(String id) { return id; } }")
            .succeeded()
            .load("p.TId");

    assertThat(lookup.call("parse", "Ff-ffffffffffffffff")).isEqualTo("Ff");
    assertThat(lookup.call("format", "ff")).isEqualTo("ff-1");
    assertThat(lookup.matches("ff-0")).isFalse();
    assertThat(lookup.matches("10000000000000000-1")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0, ffffffffffffffff, 16, 16, ''",
    "1, ffffffffffffffff, 16, 16, ;optionalZeros",
    "0, ffffffffffffffff, 16, 0, ''",
    "13, 8000000000000007, 16, 0, ;leadingZeros",
    "8000000000000003, 8000000000000005, 16, 18, ''",
    "5, 1777777777777777777776, 8, 2, ''",
    "0, fvvvvvvvvvvvv, 32, 13, ''",
  })
  void readsAndWritesEachEdge(String from, String to, int radix, int width, String option) {
    String template =
        "{id:" + from + ".." + to + ";radix=" + radix + ";width=" + width + option + "}-{n:0..1}";
    Loaded lookup =
        Build.of(
                "package p; class T { @TextTemplate(\""
                    + template
                    + "\") static long id(long id, int n) { return id; } }")
            .succeeded()
            .load("p.TId");
    Template engine = Template.compile(template);
    BigInteger min = new BigInteger(from, radix);
    BigInteger max = new BigInteger(to, radix);

    for (BigInteger edge :
        List.of(BigInteger.ZERO, min, max, BigInteger.TWO.pow(63), BigInteger.TWO.pow(64))) {
      for (int distance = -40; distance <= 40; distance++) {
        BigInteger number = edge.add(BigInteger.valueOf(distance));
        boolean isInside = number.compareTo(min) >= 0 && number.compareTo(max) <= 0;
        String plain = number.toString(radix);
        String padded = "0".repeat(Math.max(0, width - plain.length())) + plain;
        for (String text :
            List.of(
                plain,
                padded,
                padded.toUpperCase(Locale.ROOT),
                "0" + padded,
                "+" + padded,
                padded + "z",
                "")) {
          boolean isSpelled =
              text.equalsIgnoreCase(padded)
                  || (text.equals(plain) && option.contains("optional"))
                  || (text.equals("0" + padded) && option.contains("leading"));
          Optional<Long> expected =
              isInside && isSpelled ? Optional.of(number.longValue()) : Optional.empty();
          assertWithMessage(text).that(lookup.call("find", text + "-1")).isEqualTo(expected);
          assertWithMessage(text)
              .that(engine.find(text + "-1").map(fields -> fields.number("id")))
              .isEqualTo(expected);
          assertWithMessage(text)
              .that(lookup.pattern().matcher(text + "-1").matches())
              .isEqualTo(expected.isPresent());
        }
        if (isInside) {
          assertThat(lookup.call("format", number.longValue(), 1)).isEqualTo(padded + "-1");
          assertThat(engine.format(Map.of("id", number.longValue(), "n", 1)))
              .isEqualTo(padded + "-1");
        } else if (number.signum() >= 0 && number.bitLength() <= Long.SIZE) {
          assertThrows(
              IllegalArgumentException.class, () -> lookup.call("format", number.longValue(), 1));
          assertThrows(
              IllegalArgumentException.class,
              () -> engine.format(Map.of("id", number.longValue(), "n", 1)));
        }
      }
    }
  }
}
