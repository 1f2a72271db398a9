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
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Times git's ignore rules: on single paths against a glob, and in a walk against ripgrep. */
public final class IgnoreRaces {
  private static final int ITERATION_MILLIS = 100;
  private static final int FILES = 60_000;

  private IgnoreRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    report.add(racePaths(1_000));
    report.add(racePaths(IgnoreBenchmark.PATHS));
    if (!Ripgrep.isInstalled()) {
      report.note("Walks with `gitignore()` were not timed, since %s is not installed.", "ripgrep");
      return;
    }
    Path tree = Files.createTempDirectory("precast-ignore");
    try {
      SampleTree.write(tree, FILES);
      report.add(raceWalks(tree, "no rules"));
      Files.write(tree.resolve(".gitignore"), new SampleRules().rules());
      report.add(raceWalks(tree, "1,000 rules"));
    } finally {
      Programs.deleteTree(tree);
    }
  }

  private static Race racePaths(int distinctPaths)
      throws IOException, InterruptedException, RunnerException {
    SampleRules samples = new SampleRules();
    List<String> paths = samples.paths(distinctPaths);
    List<String> ignored = paths.stream().filter(RuleTester.GLOB.compile(samples.rules())).toList();
    Rounds rounds = new Rounds();
    for (RuleTester tester : RuleTester.values()) {
      if (!paths.stream().filter(tester.compile(samples.rules())).toList().equals(ignored)) {
        throw new IllegalStateException("IgnoreRules and Glob differ on the sample paths");
      }
      Map<String, String> parameters =
          Map.of("tester", tester.name(), "distinctPaths", String.valueOf(distinctPaths));
      rounds.add(tester.title, () -> Jmh.time(IgnoreBenchmark.class, parameters, ITERATION_MILLIS));
    }
    return rounds.run(
        String.format(Locale.ROOT, "`ignores` with 1,000 rules, %,d paths", distinctPaths));
  }

  private static Race raceWalks(Path tree, String rules)
      throws IOException, InterruptedException, RunnerException {
    if (!Set.copyOf(GitignoreBenchmark.list(tree)).equals(Set.copyOf(Ripgrep.list(tree)))) {
      throw new IllegalStateException("Precast and ripgrep differ with " + rules);
    }
    Map<String, String> parameters = Map.of("root", tree.toString());
    return new Rounds()
        .add("Precast", () -> Jmh.time(GitignoreBenchmark.class, parameters, ITERATION_MILLIS))
        .add("ripgrep", () -> Ripgrep.time(tree))
        .run("Walk with `gitignore()`, " + rules);
  }
}
