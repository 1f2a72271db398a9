package dev.precast.benchmarks.harness;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Times contenders in turn, several times over, and keeps the best time of each. On a shared
 * machine a neighbour slows everything by half for seconds on end, and never speeds anything up.
 */
public final class Rounds {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  /** Times a contender once, in a process of its own. */
  public interface Timer {
    double nanos() throws IOException, InterruptedException, RunnerException;
  }

  private final Map<String, Timer> timers = new LinkedHashMap<>();

  public Rounds add(String contender, Timer timer) {
    timers.put(contender, timer);
    return this;
  }

  public Race run(String work) throws IOException, InterruptedException, RunnerException {
    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Timer> timer : timers.entrySet()) {
        best.merge(timer.getKey(), timer.getValue().nanos(), Math::min);
      }
    }
    return new Race(work, best);
  }
}
