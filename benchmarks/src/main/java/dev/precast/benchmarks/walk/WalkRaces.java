package dev.precast.benchmarks.walk;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Times walks of 100,000 files, and streams a million in a small heap. */
public final class WalkRaces {
  private static final int ITERATION_MILLIS = 300;

  private WalkRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    Path root = Files.createTempDirectory("precast-walk");
    try {
      Path tree = root.resolve("small");
      SampleTree.write(tree, 100_000);
      report.add(race(tree, "**/*.java"));
      report.add(race(tree, "src/*/main/**/*.java"));
      SampleTree.write(root.resolve("large"), 900_000);
      String count = Programs.java(List.of("-Xmx32m"), CountFiles.class, root.toString()).get(0);
      report.note("A JVM with a 32 MB heap streamed %,d files.", Long.parseLong(count));
    } finally {
      Programs.deleteTree(root);
    }
  }

  private static Race race(Path tree, String glob)
      throws IOException, InterruptedException, RunnerException {
    List<String> arguments = List.of(tree.toString(), glob);
    List<String> lines = Programs.node("walk.js", arguments);
    Set<String> found = Set.copyOf(lines.subList(0, lines.size() - 1));
    Rounds rounds = new Rounds();
    for (Walker walker : Walker.values()) {
      if (!Set.copyOf(walker.list(tree, glob)).equals(found)) {
        throw new IllegalStateException(walker.title + " and fast-glob differ on " + glob);
      }
      Map<String, String> parameters =
          Map.of("walker", walker.name(), "root", tree.toString(), "glob", glob);
      rounds.add(walker.title, () -> Jmh.time(WalkBenchmark.class, parameters, ITERATION_MILLIS));
    }
    return rounds
        .add(
            "fast-glob",
            () -> Double.parseDouble(Programs.node("walk.js", arguments).get(found.size())))
        .run("Walk for `" + glob + "`");
  }
}
