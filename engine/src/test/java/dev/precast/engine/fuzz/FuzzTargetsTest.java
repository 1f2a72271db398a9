package dev.precast.engine.fuzz;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzz targets' checks on seeded inputs. {@code engine/fuzz} runs them under Jazzer. */
class FuzzTargetsTest {
  private static final List<String> WORDS =
      List.of(
          "a", "b", ".", "..", "/", "*", "**", "?", "{", "}", ",", "1", "09", "-", "[", "]", "!",
          "@(", "!(", "+(", "|", ")", "\\", "é", "\0");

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
}
