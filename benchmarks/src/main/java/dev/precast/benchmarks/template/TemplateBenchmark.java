package dev.precast.benchmarks.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Times one contender on one task. Its inputs are shuffled before every pass. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class TemplateBenchmark {
  @Param("0")
  public int task;

  @Param("0")
  public int contender;

  /** The directory of the compiled routes. */
  @Param("")
  public String routes;

  private final Random random = new Random(2);
  private Pass<?> pass;

  private record Pass<T>(List<T> inputs, Function<T, ?> work) {
    Pass(Task<T> task, int contender) {
      this(new ArrayList<>(task.inputs()), task.contenders().get(contender).work());
    }

    void run(Blackhole results) {
      for (int i = 0; i < inputs.size(); i++) {
        results.consume(work.apply(inputs.get(i)));
      }
    }
  }

  @Setup(Level.Trial)
  public void build() {
    pass = new Pass<>(TemplateRaces.rows(Path.of(routes)).get(task).task().get(), contender);
  }

  @Setup(Level.Invocation)
  public void shuffle() {
    Collections.shuffle(pass.inputs(), random);
  }

  @Benchmark
  @OperationsPerInvocation(Task.INPUTS)
  public void work(Blackhole results) {
    pass.run(results);
  }
}
