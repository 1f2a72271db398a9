package dev.precast.benchmarks.walk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Writes a tree of empty files, laid out like a repository of many modules. */
final class SampleTree {
  private static final List<String> PARTS =
      List.of(
          "src/%s/main/java",
          "src/%s/test/java",
          "build/%s/classes",
          "build/%s/reports",
          "docs/%s",
          "web/%s/assets",
          "vendor/%s/lib",
          "vendor/%s/include",
          "data/%s/fixtures",
          "tools/%s/scripts");
  private static final List<String> ENDINGS = List.of(".java", ".java", ".xml", ".class", ".md");
  private static final int DIRECTORIES_PER_PART = 5;
  private static final int FILES_PER_DIRECTORY = 20;

  private SampleTree() {}

  static void write(Path root, int files) throws IOException {
    Random random = new Random(5);
    for (int directory = 0; directory < files / FILES_PER_DIRECTORY; directory++) {
      int part = directory / DIRECTORIES_PER_PART;
      String module = "module" + part / PARTS.size();
      Path path =
          root.resolve(PARTS.get(part % PARTS.size()).replace("%s", module))
              .resolve("package" + directory % DIRECTORIES_PER_PART);
      Files.createDirectories(path);
      for (int i = 0; i < FILES_PER_DIRECTORY; i++) {
        Files.createFile(
            path.resolve("Generated" + i + ENDINGS.get(random.nextInt(ENDINGS.size()))));
      }
    }
  }
}
