package dev.precast.benchmarks.matching;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.brace.Braces;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means nothing unless the contenders do the same work. */
class ScenariosTest {
  /** The peers take many seconds to build a hundred globs, so only a run checks those. */
  static Stream<Scenario> scenarios() {
    return MatchRaces.GROUPS.stream()
        .flatMap(group -> MatchRaces.scenarios(group).stream())
        .filter(scenario -> !scenario.name().startsWith("100 globs"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("scenarios")
  void contendersAgreeAndHalfTheInputsMatch(Scenario scenario) {
    assertThat(scenario.disagreements()).isEmpty();
    assertThat(
            scenario.inputs().get().stream().filter(scenario.contenders().get(0).onText()).count())
        .isEqualTo(Scenario.INPUTS / 2);
  }

  @Test
  void theLongListHasAHundredGlobs() {
    assertThat(Braces.expand(Ignored.PATTERN)).hasSize(100);
  }

  @Test
  void theLongestListHasAThousand() {
    assertThat(ManyIgnored.GLOBS).hasSize(1_000);
  }
}
