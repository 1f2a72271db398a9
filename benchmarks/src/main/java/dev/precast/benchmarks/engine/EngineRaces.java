package dev.precast.benchmarks.engine;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Gives each workload to its npm library, checks the answers, and times the engine on it. */
public final class EngineRaces {
  private static final int ITERATION_MILLIS = 500;

  private EngineRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    Path file = Path.of("benchmarks", "target", "jobs.tsv");
    for (Workload workload : Workload.values()) {
      List<String[]> jobs = workload.jobs();
      Files.write(file, jobs.stream().map(job -> String.join("\t", job)).toList());
      List<String> lines = Programs.node("engine.js", List.of(workload.peer, file.toString()));
      for (int i = 0; i < jobs.size(); i++) {
        if (!workload.agrees(jobs.get(i), lines.get(i))) {
          throw new IllegalStateException(workload.peer + " differs on " + List.of(jobs.get(i)));
        }
      }
      Map<String, Double> nanos = new LinkedHashMap<>();
      nanos.put(
          "Precast",
          Jmh.time(EngineBenchmark.class, Map.of("name", workload.name()), ITERATION_MILLIS));
      nanos.put(workload.peer, Double.valueOf(lines.get(jobs.size())));
      report.add(new Race(workload.title, nanos));
    }
  }
}
