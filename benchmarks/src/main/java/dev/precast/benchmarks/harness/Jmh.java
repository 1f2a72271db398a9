package dev.precast.benchmarks.harness;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one benchmark with one set of parameters, in a JVM of its own. */
public final class Jmh {
  private static final int ITERATIONS = 10;

  private Jmh() {}

  /** Returns the mean nanoseconds of an operation in the fastest iteration. */
  public static double time(Class<?> benchmark, Map<String, String> parameters, int iterationMillis)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            // Touching fresh heap pages would cost the peers that allocate up to nine times.
            .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
            .warmupIterations(ITERATIONS)
            .warmupTime(TimeValue.milliseconds(iterationMillis))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(iterationMillis))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
  }
}
