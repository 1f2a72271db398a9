package dev.precast.benchmarks.build;

import static java.util.Objects.requireNonNull;

import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import dev.precast.benchmarks.harness.Rows;
import dev.precast.benchmarks.routes.RouteList;
import dev.precast.benchmarks.routes.RouteSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Times javac with the processor against javac without it, on the same generated sources. */
public final class BuildTime {
  private static final String ROUTES = "Build with routes as one sealed interface";
  private static final String NOTHING_GENERATED = "javac, nothing generated";

  private static final List<String> ANNOTATIONS =
      List.of(
          "@RangeRegex(min = 1, max = 65#)",
          "@BraceExpand(\"db{0..3}.orders#_{01..12}\")",
          "@GlobMatch(\"src#/**/*.{java,kt}\")",
          "@BraceExpand(\"SKU#-{A..Z}{0000..3999}\")",
          "@GlobMatch(\"**/reports#/*/run-??-*.xml\")",
          "@WildcardMatch(\"*.zone#.example.com\")");

  private BuildTime() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    Path root = Files.createTempDirectory("precast-build");
    try {
      for (int count : new int[] {1, 100, 1_000}) {
        String name =
            String.format(Locale.ROOT, "Build with %,d annotation%s", count, count == 1 ? "" : "s");
        if (Rows.isWanted(name)) {
          report.add(rounds(root, annotatedSources(root, count)).run(name));
        }
      }
      if (Rows.isWanted(ROUTES)) {
        raceRoutes(root, report);
      }
    } finally {
      Programs.deleteTree(root);
    }
  }

  private static void raceRoutes(Path root, Report report)
      throws IOException, InterruptedException, RunnerException {
    RouteList routes = RouteList.sharedOrMadeUp();
    Path sources = Files.createTempDirectory(root, "sources");
    RouteSources.writeInterface(routes.lines(), sources);
    Race race =
        rounds(root, sources)
            .add(NOTHING_GENERATED, () -> javac(root, List.of("-proc:none"), sources))
            .run(ROUTES);
    report.add(race);
    double added = race.ownNanos() - requireNonNull(race.nanos().get(NOTHING_GENERATED));
    report.note("The %s added %.1f s to the build.", routes.title(), added / 1e9);
  }

  private static Path annotatedSources(Path root, int count) throws IOException {
    Path sources = Files.createTempDirectory(root, "sources");
    for (int i = 0; i < count; i++) {
      String annotation = ANNOTATIONS.get(i % ANNOTATIONS.size()).replace("#", String.valueOf(i));
      Files.writeString(
          sources.resolve("T" + i + ".java"),
          "import dev.precast.annotations.*;\n" + annotation + " interface T" + i + " {}\n");
    }
    return sources;
  }

  private static Rounds rounds(Path root, Path sources) throws IOException {
    Path generated = Files.createTempDirectory(root, "generated");
    List<String> processing =
        List.of("-processorpath", Programs.jarOf("processor"), "-s", generated.toString());
    return new Rounds()
        .add("Precast", () -> javac(root, processing, sources))
        .add("javac alone", () -> javac(root, List.of("-proc:none"), sources, generated));
  }

  private static double javac(Path root, List<String> options, Path... directories)
      throws IOException, InterruptedException {
    String classes = Files.createTempDirectory(root, "classes").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.jdkTool("javac"), "-cp", Programs.jarOf("annotations"), "-d", classes));
    command.addAll(options);
    for (Path directory : directories) {
      try (Stream<Path> files = Files.list(directory)) {
        files.forEach(file -> command.add(file.toString()));
      }
    }
    long start = System.nanoTime();
    Programs.run(command);
    return (double) (System.nanoTime() - start);
  }
}
