package dev.precast.benchmarks.walk;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times the test of one path against a thousand rules. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class IgnoreBenchmark {
  static final int PATHS = 50_000;

  @Param("IGNORE_RULES")
  public String tester;

  @Param("1000")
  public int distinctPaths;

  private final String[] paths = new String[PATHS];
  private Predicate<String> ignores;

  @Setup
  public void build() {
    SampleRules samples = new SampleRules();
    ignores = RuleTester.valueOf(tester).compile(samples.rules());
    List<String> distinct = samples.paths(distinctPaths);
    Arrays.setAll(paths, i -> distinct.get(i % distinctPaths));
  }

  @Benchmark
  @OperationsPerInvocation(PATHS)
  public int countIgnored() {
    int count = 0;
    for (String path : paths) {
      count += ignores.test(path) ? 1 : 0;
    }
    return count;
  }
}
