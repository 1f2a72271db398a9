package dev.precast.engine.brace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.testing.BraceSample;
import dev.precast.engine.testing.FixedSeed;
import dev.precast.engine.testing.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares expansions with those of the real Bash, on text in which it sees only braces. */
class BashComparisonTest {
  private final Random random = new Random(FixedSeed.SEED);

  @Test
  void wellFormedPatterns() throws Exception {
    compare(BraceSample.seeded(1000, BraceSample.AMBIGUOUS).stream().map(BraceSample::pattern));
  }

  @Test
  void everyShortArrangementOfBraces() throws Exception {
    List<String> patterns = new ArrayList<>(List.of(""));
    for (int i = 0; patterns.size() < 19_531; i++) {
      for (String piece : List.of("{", "}", ",", "..", "1")) {
        patterns.add(patterns.get(i) + piece);
      }
    }
    compare(patterns.stream());
  }

  @Test
  void jumbledPatterns() throws Exception {
    String[] pieces = {
      "{", "{", "{", "}", "}", "}", ",", ",", "..", ".", "a", "c", "-", "+", "{}", "{1..2}",
      "{a,b}", "{0..", "..2}", "\\{", "\\}", "\\,", "\\.", "\\\\"
    };
    compare(
        Stream.generate(
                () ->
                    Stream.generate(() -> any(pieces)).limit(random.nextInt(13)).collect(joining()))
            .limit(20_000));
  }

  @Test
  void sequences() throws Exception {
    String[] bounds = {
      "0", "00", "-0", "-00", "+0", "1", "01", "+01", "-1", "-01", "007", "12", "-12", "100", "a",
      "k", "z", "", "-", "1a", "ab", "1.", "--1", "\\1"
    };
    String[] steps = {
      "", "", "", "..0", "..2", "..-3", "..+4", "..05", "..200", "..", "..a", "..1..2"
    };
    compare(
        Stream.generate(() -> "{" + any(bounds) + ".." + any(bounds) + any(steps) + "}")
            .limit(5000));
  }

  private String any(String[] pieces) {
    return pieces[random.nextInt(pieces.length)];
  }

  private static void compare(Stream<String> batch) throws Exception {
    List<String> patterns = batch.toList();
    // The empty quotes stop Bash from dropping empty values.
    String script =
        patterns.stream().map(p -> "printf '<%s>' " + p + "''; echo\n").collect(joining());

    List<String> answers = Interpreter.bash().run(script);

    assertThat(answers).hasSize(patterns.size());
    for (int i = 0; i < patterns.size(); i++) {
      assertWithMessage("%s", patterns.get(i))
          .that("<" + String.join("><", Braces.expand(patterns.get(i))) + ">")
          .isEqualTo(answers.get(i));
    }
  }
}
