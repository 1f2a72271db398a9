package dev.precast.benchmarks.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times the jobs of one workload, in a new order on every pass. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class EngineBenchmark {
  @Param("SMALL_BRACES")
  public String name;

  private final Random random = new Random(4);
  private Workload workload;
  private List<String[]> jobs;

  @Setup(Level.Trial)
  public void build() {
    workload = Workload.valueOf(name);
    jobs = new ArrayList<>(workload.jobs());
  }

  @Setup(Level.Invocation)
  public void shuffle() {
    Collections.shuffle(jobs, random);
  }

  @Benchmark
  @OperationsPerInvocation(Workload.JOBS)
  public void run(Blackhole sink) {
    for (String[] job : jobs) {
      sink.consume(workload.run(job));
    }
  }
}
