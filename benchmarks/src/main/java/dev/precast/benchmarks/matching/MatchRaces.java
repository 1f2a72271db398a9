package dev.precast.benchmarks.matching;

import com.sun.management.ThreadMXBean;
import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that the contenders of each scenario agree, and then times them. */
public final class MatchRaces {
  public static final List<String> GROUPS =
      List.of("ranges", "decimals", "lists", "globs", "wildcards");

  private static final int ITERATION_MILLIS = 80;

  private MatchRaces() {}

  public static void run(String group, Report report)
      throws IOException, InterruptedException, RunnerException, IllegalAccessException {
    List<Scenario> scenarios = scenarios(group);
    long allocated = 0;
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      List<String> disagreements = scenario.disagreements();
      if (!disagreements.isEmpty()) {
        throw new IllegalStateException(String.join("\n", disagreements));
      }
      allocated += bytesAllocatedBy(scenario.contenders().get(0).onText(), scenario.inputs().get());
      Rounds rounds = new Rounds();
      for (int c = 0; c < scenario.contenders().size(); c++) {
        Map<String, String> parameters =
            Map.of("group", group, "scenario", "" + s, "contender", "" + c);
        rounds.add(
            scenario.contenders().get(c).name(),
            () -> Jmh.time(MatchBenchmark.class, parameters, ITERATION_MILLIS));
      }
      report.add(rounds.run(scenario.name()));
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
      case "decimals" -> DecimalScenarios.all();
      case "lists" -> ListScenarios.all();
      case "globs" -> GlobScenarios.all();
      case "wildcards" -> WildcardScenarios.all();
      default -> throw new IllegalArgumentException(group);
    };
  }

  private static long bytesAllocatedBy(Predicate<String> matcher, List<String> texts) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = Long.MAX_VALUE;
    // Resolving a constant allocates once, also when the JIT does it, so the best pass counts.
    for (int pass = 0; pass < 5; pass++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < texts.size(); i++) {
        boolean unused = matcher.test(texts.get(i));
      }
      bytes = Math.min(bytes, thread.getCurrentThreadAllocatedBytes() - before);
    }
    return bytes;
  }
}
