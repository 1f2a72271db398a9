package dev.precast.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Works on directories with all that is below them. */
final class Trees {
  private Trees() {}

  static List<Path> files(Path root, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  /** Returns the files by relative name, each with one character for each of its bytes. */
  static Map<String, String> read(Path root, String suffix) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : files(root, suffix)) {
      String name = root.relativize(file).toString().replace(File.separatorChar, '/');
      contents.put(name, Files.readString(file, ISO_8859_1));
    }
    return contents;
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from, "")) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  static void delete(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> all = Files.walk(root)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
