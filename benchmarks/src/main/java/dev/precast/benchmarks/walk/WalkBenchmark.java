package dev.precast.benchmarks.walk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times one walk of a tree that the operating system has cached. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class WalkBenchmark {
  @Param("PRECAST")
  public String walker;

  @Param(".")
  public String root;

  @Param("**/*.java")
  public String glob;

  @Benchmark
  public List<String> walk() throws IOException {
    return Walker.valueOf(walker).list(Path.of(root), glob);
  }
}
