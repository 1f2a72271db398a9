package dev.precast.benchmarks.build;

import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times javac with the processor against javac without it, on the same generated sources. */
public final class BuildTime {
  private static final int RUNS = 5;

  private static final List<String> ANNOTATIONS =
      List.of(
          "@RangeRegex(min = 1, max = 65#)",
          "@BraceExpand(\"db{0..3}.orders#_{01..12}\")",
          "@GlobMatch(\"src#/**/*.{java,kt}\")",
          "@BraceExpand(\"SKU#-{A..Z}{0000..3999}\")",
          "@GlobMatch(\"**/reports#/*/run-??-*.xml\")",
          "@WildcardMatch(\"*.zone#.example.com\")");

  private BuildTime() {}

  public static void run(Report report) throws IOException, InterruptedException {
    for (int count : new int[] {1, 100, 1_000}) {
      Path root = Files.createTempDirectory("precast-build");
      try {
        report.add(race(root, count));
      } finally {
        Programs.deleteTree(root);
      }
    }
  }

  private static Race race(Path root, int count) throws IOException, InterruptedException {
    Path sources = Files.createDirectory(root.resolve("sources"));
    Path generated = Files.createDirectory(root.resolve("generated"));
    for (int i = 0; i < count; i++) {
      String annotation = ANNOTATIONS.get(i % ANNOTATIONS.size()).replace("#", String.valueOf(i));
      Files.writeString(
          sources.resolve("T" + i + ".java"),
          "import dev.precast.annotations.*;\n" + annotation + " interface T" + i + " {}\n");
    }
    List<Double> with = new ArrayList<>();
    List<Double> without = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      with.add(
          javac(
              root,
              List.of("-processorpath", jarOf("processor"), "-s", generated.toString()),
              sources));
      without.add(javac(root, List.of("-proc:none"), sources, generated));
    }
    Map<String, Double> nanos = new LinkedHashMap<>();
    nanos.put("Precast", Programs.median(with));
    nanos.put("javac alone", Programs.median(without));
    return new Race(
        String.format(Locale.ROOT, "Build with %,d annotation%s", count, count == 1 ? "" : "s"),
        nanos);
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
