package dev.precast.benchmarks.engine;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Gives each workload to its npm library, checks the answers, and times the engine on it. */
public final class EngineRaces {
  private static final int ITERATION_MILLIS = 250;

  private EngineRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    Path file = Path.of("benchmarks", "target", "jobs.tsv");
    for (Workload workload : Workload.values()) {
      List<String[]> jobs = workload.jobs();
      Files.write(file, jobs.stream().map(job -> String.join("\t", job)).toList());
      List<String> lines = runPeer(workload, file, "fresh");
      for (int i = 0; i < jobs.size(); i++) {
        if (!workload.agrees(jobs.get(i), lines.get(i))) {
          throw new IllegalStateException(workload.peer + " differs on " + List.of(jobs.get(i)));
        }
      }
      Map<String, String> parameters = Map.of("name", workload.name());
      Rounds rounds =
          new Rounds()
              .add("Precast", () -> Jmh.time(EngineBenchmark.class, parameters, ITERATION_MILLIS))
              .add("npm", () -> timePeer(workload, file, "fresh"));
      if (workload.peerCompilesRegexes()) {
        rounds.add("npm, regexes cached", () -> timePeer(workload, file, "repeated"));
      }
      report.add(rounds.run(workload.title + ", against " + workload.peer));
    }
  }

  private static double timePeer(Workload workload, Path jobs, String mode)
      throws IOException, InterruptedException {
    return Double.parseDouble(runPeer(workload, jobs, mode).get(Workload.JOBS));
  }

  private static List<String> runPeer(Workload workload, Path jobs, String mode)
      throws IOException, InterruptedException {
    return Programs.node("engine.js", List.of(workload.peer, jobs.toString(), mode));
  }
}
