package dev.precast.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.precast.benchmarks.build.BuildTime;
import dev.precast.benchmarks.cold.ColdStart;
import dev.precast.benchmarks.engine.EngineRaces;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Suite;
import dev.precast.benchmarks.matching.MatchRaces;
import dev.precast.benchmarks.template.TemplateRaces;
import dev.precast.benchmarks.validation.ValidationRaces;
import dev.precast.benchmarks.walk.IgnoreRaces;
import dev.precast.benchmarks.walk.WalkRaces;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named suites, or all of them, from the root of the checkout. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Map<String, Suite> suites = new LinkedHashMap<>();
    for (String group : MatchRaces.GROUPS) {
      suites.put(group, report -> MatchRaces.run(group, report));
    }
    suites.put("templates", TemplateRaces::run);
    suites.put("validation", ValidationRaces::run);
    suites.put("cold", ColdStart::run);
    suites.put("engine", EngineRaces::run);
    suites.put("walk", WalkRaces::run);
    suites.put("ignore", IgnoreRaces::run);
    suites.put("build", BuildTime::run);
    List<String> wanted = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
    if (!suites.keySet().containsAll(wanted)) {
      System.err.println(
          "Name some of these suites, or none for all: " + String.join(" ", suites.keySet()));
      System.exit(2);
    }
    Report report = new Report();
    for (String name : wanted) {
      report.startSection(name);
      requireNonNull(suites.get(name)).run(report);
    }
    report.save(Path.of("benchmarks", "target"));
  }
}
