package dev.precast.benchmarks.build;

import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Times javac with the processor against javac without it, on the same generated sources. */
public final class BuildTime {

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
    for (int count : new int[] {1, 100, 1_000}) {
      Path root = Files.createTempDirectory("precast-build");
      try {
        report.add(race(root, count));
      } finally {
        Programs.deleteTree(root);
      }
    }
  }

  private static Race race(Path root, int count)
      throws IOException, InterruptedException, RunnerException {
    Path sources = Files.createDirectory(root.resolve("sources"));
    Path generated = Files.createDirectory(root.resolve("generated"));
    for (int i = 0; i < count; i++) {
      String annotation = ANNOTATIONS.get(i % ANNOTATIONS.size()).replace("#", String.valueOf(i));
      Files.writeString(
          sources.resolve("T" + i + ".java"),
          "import dev.precast.annotations.*;\n" + annotation + " interface T" + i + " {}\n");
    }
    List<String> processing =
        List.of("-processorpath", jarOf("processor"), "-s", generated.toString());
    return new Rounds()
        .add("Precast", () -> javac(root, processing, sources))
        .add("javac alone", () -> javac(root, List.of("-proc:none"), sources, generated))
        .run(
            String.format(
                Locale.ROOT, "Build with %,d annotation%s", count, count == 1 ? "" : "s"));
  }

  private static double javac(Path root, List<String> options, Path... directories)
      throws IOException, InterruptedException {
    String classes = Files.createTempDirectory(root, "classes").toString();
    List<String> command =
        new ArrayList<>(
            List.of(Programs.jdkTool("javac"), "-cp", jarOf("annotations"), "-d", classes));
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

  private static String jarOf(String module) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Path.of(module, "target"), "precast-*[0-9].jar")) {
      return jars.iterator().next().toString();
    }
  }
}
