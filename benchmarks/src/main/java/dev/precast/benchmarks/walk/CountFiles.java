package dev.precast.benchmarks.walk;

import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Streams a tree and prints how many files it has. Run with a small heap. */
public final class CountFiles {
  private CountFiles() {}

  public static void main(String[] args) throws IOException {
    try (Stream<String> files = FileWalk.in(Path.of(args[0])).include("**").stream()) {
      System.out.println(files.mapToLong(file -> 1).sum());
    }
  }
}
