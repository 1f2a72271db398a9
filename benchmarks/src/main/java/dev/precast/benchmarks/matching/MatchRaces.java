package dev.precast.benchmarks.matching;

import com.sun.management.ThreadMXBean;
import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that the contenders of each scenario agree, and then times them. */
public final class MatchRaces {
  public static final List<String> GROUPS = List.of("ranges", "lists", "globs", "wildcards");

  private static final int ITERATION_MILLIS = 200;

  private MatchRaces() {}

  public static void run(String group, Report report)
      throws RunnerException, IllegalAccessException {
    List<Scenario> scenarios = scenarios(group);
    long allocated = 0;
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      List<String> disagreements = scenario.disagreements();
      if (!disagreements.isEmpty()) {
        throw new IllegalStateException(String.join("\n", disagreements));
      }
      allocated += bytesAllocatedBy(scenario.contenders().get(0).onText(), scenario.inputs().get());
      Map<String, Double> nanos = new LinkedHashMap<>();
      for (int c = 0; c < scenario.contenders().size(); c++) {
        Map<String, String> parameters =
            Map.of("group", group, "scenario", "" + s, "contender", "" + c);
        nanos.put(
            scenario.contenders().get(c).name(),
            Jmh.time(MatchBenchmark.class, parameters, ITERATION_MILLIS));
      }
      report.add(new Race(scenario.name(), nanos));
    }
    report.note(
        "The generated classes allocated %,d bytes in %,d matches.",
        allocated, scenarios.size() * Scenario.INPUTS);
    if (group.equals("lists")) {
      ListScenarios.noteMemory(report);
    }
  }

  static List<Scenario> scenarios(String group) {
    return switch (group) {
      case "ranges" -> RangeScenarios.all();
      case "lists" -> ListScenarios.all();
      case "globs" -> GlobScenarios.all();
      case "wildcards" -> WildcardScenarios.all();
      default -> throw new IllegalArgumentException(group);
    };
  }

  private static long bytesAllocatedBy(Predicate<String> matcher, List<String> texts) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = 0;
    // Resolving a constant allocates once, so only the second pass counts.
    for (int pass = 0; pass < 2; pass++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < texts.size(); i++) {
        boolean unused = matcher.test(texts.get(i));
      }
      bytes = thread.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes;
  }
}
