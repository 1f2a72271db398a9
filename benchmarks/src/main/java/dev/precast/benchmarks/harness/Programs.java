package dev.precast.benchmarks.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs other programs: a fresh JVM, javac and node. */
public final class Programs {
  private Programs() {}

  /** Returns the path of a tool of the running JDK. */
  public static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Returns the path of the jar that the build made of a module. */
  public static String jarOf(String module) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Path.of(module, "target"), "precast-*[0-9].jar")) {
      return jars.iterator().next().toString();
    }
  }

  /** Runs a main class of this module in a new JVM. Options for the JVM come first. */
  public static List<String> java(List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(jdkTool("java"), "-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return run(command);
  }

  /** Runs a script in the folder of the npm peers. */
  public static List<String> node(String script, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("node", Path.of("benchmarks", "npm", script).toString()));
    command.addAll(arguments);
    return run(command);
  }

  /** Returns the lines that the command prints, and fails if it does. */
  public static List<String> run(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed: " + output);
    }
    return output.lines().toList();
  }

  public static double median(List<Double> samples) {
    return samples.stream().sorted().toList().get(samples.size() / 2);
  }

  public static void deleteTree(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
