package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.processor.testing.Switches.Case.ofBraces;
import static dev.precast.processor.testing.Switches.Case.ofGlob;
import static dev.precast.processor.testing.Switches.Case.ofWildcard;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.times;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Switches;
import dev.precast.processor.testing.Switches.Case;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** {@code @PatternSwitch}, with all kinds of pattern side by side. */
class SwitchTest {
  private static final List<String> TEXTS = Texts.all(List.of("a", "B", ".", "/", "1"), 4);

  private final Random random = Texts.seeded();

  @TestFactory
  Stream<DynamicTest> strategies() {
    List<Case> mixed =
        List.of(
            ofBraces("{a,b}{,1}", ""),
            ofGlob("**/*.a", "!a/**"),
            new Case(List.of("a/{1..11}"), List.of("*/b"), List.of("B*", "!*1")),
            ofWildcard("*a*"));
    String hard = "*a" + "?".repeat(24);
    List<String> longTexts = times(400, i -> mix(random, List.of("a", "b", "c"), 22, 28));
    return Sample.tests(
        List.of(
            new Switches(false, false, false).of(mixed, TEXTS),
            new Switches(true, true, true).of(mixed, TEXTS),
            new Switches(false, false, false).of(List.of(ofWildcard("*")), TEXTS),
            new Switches(false, false, true)
                .of(List.of(ofWildcard(hard)), longTexts)
                .showing("class NfaRunner"),
            new Switches(false, false, true)
                .of(
                    List.of(
                        ofWildcard("b*"),
                        ofGlob(hard, "!*c"),
                        ofWildcard("*c", "!" + hard),
                        ofGlob("*b")),
                    longTexts)
                .showing("class RunnerChain")));
  }

  @TestFactory
  Stream<DynamicTest> seededSwitches() {
    return Sample.tests(times(30, i -> anySwitch()));
  }

  @Test
  void aRefusalIsOneShortLine() {
    Loaded lookup =
        Build.of("@PatternSwitch enum Kind { @When(glob = \"a\") A }")
            .succeeded()
            .load("KindLookup");
    String text = "\n" + "😀".repeat(500_000);

    assertThat(assertThrows(IllegalArgumentException.class, () -> lookup.call("of", text)))
        .hasMessageThat()
        .isEqualTo(
            "No constant of Kind matches \"\\n" + "😀".repeat(25) + "..." + "😀".repeat(25) + '"');
  }

  private Sample anySwitch() {
    boolean ignoreCase = random.nextBoolean();
    boolean dot = random.nextBoolean();
    Switches reading = new Switches(ignoreCase, dot, false);
    List<Case> cases = new ArrayList<>();
    List<String> unclaimed = new ArrayList<>(TEXTS);
    while (cases.size() < 5 && !unclaimed.isEmpty()) {
      Case next =
          new Case(
              patterns("", "a", "{a,B}", "{1..11}", "/"),
              patterns("!", "a", "b", "*", "?", "/", "**/", "."),
              patterns("!", "a", "b", "*", "?", "1"));
      Predicate<String> matches = reading.matcher(next);
      // A case that no text reaches would be a compile error.
      if (unclaimed.removeIf(matches)) {
        cases.add(next);
      }
    }
    return new Switches(ignoreCase, dot, !unclaimed.isEmpty() && random.nextBoolean())
        .of(cases, TEXTS);
  }

  private List<String> patterns(String laterSign, String... pieces) {
    return times(
        random.nextInt(3),
        i -> (i > 0 && random.nextBoolean() ? laterSign : "") + mix(random, List.of(pieces), 1, 4));
  }
}
