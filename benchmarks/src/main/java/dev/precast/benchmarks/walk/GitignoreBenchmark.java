package dev.precast.benchmarks.walk;

import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times one walk with git's rules, which it reads and compiles each time. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class GitignoreBenchmark {
  @Param(".")
  public String root;

  static List<String> list(Path root) throws IOException {
    return FileWalk.in(root).gitignore().list();
  }

  @Benchmark
  public List<String> walk() throws IOException {
    return list(Path.of(root));
  }
}
