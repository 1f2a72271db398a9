package dev.precast.benchmarks.matching;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one contender on one scenario. Its inputs are shuffled before every pass. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class MatchBenchmark {
  @Param("ranges")
  public String group;

  @Param("0")
  public int scenario;

  @Param("0")
  public int contender;

  private final Random random = new Random(2);
  private Pass<?> pass;

  private static final class Pass<T> {
    final List<String> texts;
    final boolean fresh;
    final Function<String, T> prepare;
    final Predicate<T> matcher;
    final List<T> inputs = new ArrayList<>();

    Pass(Scenario scenario, Contender<T> contender) {
      this.texts = scenario.inputs().get();
      this.fresh = scenario.fresh();
      this.prepare = contender.prepare();
      this.matcher = contender.matcher().get();
    }

    void shuffle(Random random) {
      if (fresh || inputs.isEmpty()) {
        inputs.clear();
        for (String text : texts) {
          inputs.add(
              prepare.apply(
                  new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)));
        }
      }
      Collections.shuffle(inputs, random);
    }

    int countMatches() {
      int count = 0;
      for (int i = 0; i < inputs.size(); i++) {
        count += matcher.test(inputs.get(i)) ? 1 : 0;
      }
      return count;
    }
  }

  @Setup(Level.Trial)
  public void build() {
    Scenario chosen = MatchRaces.scenarios(group).get(scenario);
    pass = new Pass<>(chosen, chosen.contenders().get(contender));
  }

  @Setup(Level.Invocation)
  public void shuffle() {
    pass.shuffle(random);
  }

  @Benchmark
  @OperationsPerInvocation(Scenario.INPUTS)
  public int match() {
    return pass.countMatches();
  }
}
