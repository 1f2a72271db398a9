package dev.precast.benchmarks.walk;

import dev.precast.benchmarks.harness.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code rg --files}, with hidden files, and with no rules from outside the tree. */
final class Ripgrep {
  private static final int RUNS = 10;

  private Ripgrep() {}

  static boolean isInstalled() throws InterruptedException {
    try {
      Programs.run(List.of("rg", "--version"));
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  /** Returns the paths relative to {@code root}, in any order. */
  static List<String> list(Path root) throws IOException, InterruptedException {
    return Programs.run(command(root)).stream()
        .map(path -> root.relativize(Path.of(path)).toString())
        .toList();
  }

  /** Returns the nanoseconds of the fastest run. They include the start of the process. */
  static double time(Path root) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(command(root))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      if (process.start().waitFor() != 0) {
        throw new IOException("rg failed in " + root);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best;
  }

  private static List<String> command(Path root) {
    return List.of(
        "rg",
        "--files",
        "--hidden",
        "--no-config",
        "--no-require-git",
        "--no-ignore-global",
        "--no-ignore-parent",
        root.toString());
  }
}
