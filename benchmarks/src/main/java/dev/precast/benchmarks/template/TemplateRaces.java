package dev.precast.benchmarks.template;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that the contenders of each task agree, and then times them. */
public final class TemplateRaces {
  private static final int ITERATION_MILLIS = 80;

  private TemplateRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    List<Task<?>> tasks = tasks();
    for (int t = 0; t < tasks.size(); t++) {
      Task<?> task = tasks.get(t);
      List<String> disagreements = task.disagreements();
      if (!disagreements.isEmpty()) {
        throw new IllegalStateException(String.join("\n", disagreements));
      }
      Rounds rounds = new Rounds();
      for (int c = 0; c < task.contenders().size(); c++) {
        Map<String, String> parameters = Map.of("task", "" + t, "contender", "" + c);
        rounds.add(
            task.contenders().get(c).name(),
            () -> Jmh.time(TemplateBenchmark.class, parameters, ITERATION_MILLIS));
      }
      report.add(rounds.run(task.name()));
    }
  }

  static List<Task<?>> tasks() {
    List<Layout<?>> layouts = new ArrayList<>(SeparatedLayouts.all());
    layouts.addAll(FixedLayouts.all());
    List<Task<?>> tasks = new ArrayList<>();
    layouts.forEach(layout -> tasks.add(layout.find()));
    layouts.forEach(layout -> tasks.add(layout.format()));
    layouts.forEach(layout -> tasks.add(layout.findAtRunTime()));
    return tasks;
  }
}
