package dev.precast.engine.fuzz;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.testing.FixedSeed;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzz targets' checks on seeded inputs. {@code engine/fuzz} runs them under Jazzer. */
class FuzzTargetsTest {
  private static final List<String> WORDS =
      List.of(
          "a", "b", ".", "..", "/", "*", "**", "?", "{", "}", ",", "1", "09", "-", "[", "]", "!",
          "@(", "!(", "+(", "|", ")", "\\", "é", "\0");

  private static final List<String> TEMPLATE_WORDS =
      List.of(
          "{a", "{b", "{c", "{d:Point", "{e:UUID", "{f:LocalDate", "{g:double", "{[ab]", "{1..");
  private static final List<String> SPECS =
      List.of(":0..", ":-1..09", ":0..1;scale=0..2", ":**", ":[a-b]", ":a,b", ":a{1..}", ":é,\\;");
  private static final List<String> OPTIONS =
      List.of(
          ";separator=-",
          ";separator=.;count=0..2",
          ";except=a",
          ";longest",
          ";shortest",
          ";length=0..",
          ";leadingZeros",
          ";lenientSign",
          ";width=2");
  private static final List<String> TEXT_WORDS =
      List.of("a", "b", "1", "1", "0", "-", ".", " ", "A", "/", "1,1", "😀");

  static List<Consumer<byte[]>> targets() {
    return List.of(
        BracesFuzzer::fuzzerTestOneInput,
        GlobFuzzer::fuzzerTestOneInput,
        TemplateFuzzer::fuzzerTestOneInput,
        WildcardFuzzer::fuzzerTestOneInput,
        DecimalFuzzer::fuzzerTestOneInput,
        IgnoreFuzzer::fuzzerTestOneInput);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("targets")
  void checksHoldOnSeededInputs(Consumer<byte[]> target) {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      String text =
          Stream.generate(() -> WORDS.get(random.nextInt(5)))
              .limit(random.nextInt(5))
              .collect(joining());
      String patterns =
          Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
              .limit(random.nextInt(10))
              .collect(joining());
      byte[] data = ("  " + text + "\0" + patterns).getBytes(StandardCharsets.UTF_8);
      data[0] = (byte) random.nextInt();
      data[1] = (byte) random.nextInt();
      target.accept(data);
    }
  }

  @Test
  void templateChecksHoldOnFieldsWithTypesAndOptions() {
    Random random = new Random(FixedSeed.SEED);
    Map<TemplateFuzzer.Outcome, Integer> counts = new EnumMap<>(TemplateFuzzer.Outcome.class);
    for (int i = 0; i < 2_000; i++) {
      StringBuilder input = new StringBuilder();
      for (int words = random.nextInt(4); words >= 0; words--) {
        input.append(pick(TEXT_WORDS, random));
      }
      input.append('\0');
      for (int fields = random.nextInt(2); fields >= 0; fields--) {
        String field = pick(TEMPLATE_WORDS, random);
        field += field.length() == 2 && random.nextInt(4) > 0 ? pick(SPECS, random) : "";
        field += random.nextInt(3) == 0 ? pick(OPTIONS, random) + "}" : "}";
        input.append(random.nextInt(4) == 0 ? "{," + field + "}" : field);
        input.append(random.nextInt(4) == 0 ? pick(WORDS, random) : "");
      }
      FuzzInput plain = FuzzInput.of(("  " + input).getBytes(StandardCharsets.UTF_8));
      counts.merge(
          TemplateFuzzer.check(new FuzzInput(random.nextInt(), plain.text(), plain.patterns())),
          1,
          Integer::sum);
    }
    for (TemplateFuzzer.Outcome outcome : TemplateFuzzer.Outcome.values()) {
      assertWithMessage("%s in %s", outcome, counts).that(counts.get(outcome)).isGreaterThan(50);
    }
  }

  private static String pick(List<String> words, Random random) {
    return words.get(random.nextInt(words.size()));
  }
}
