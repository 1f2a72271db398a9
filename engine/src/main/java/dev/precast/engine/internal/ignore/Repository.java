package dev.precast.engine.internal.ignore;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.engine.internal.walk.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds git repositories, also worktrees and submodules, whose {@code .git} is a file. */
final class Repository {
  static final String GIT = ".git";

  private static final int LONGEST_POINTER = 1 << 16;

  private Repository() {}

  /**
   * Returns the top of the repository that holds a directory. Failing one that git would accept,
   * any {@code .git} marks the top, and failing that it is the directory itself.
   */
  static Path topOf(Path realDirectory) throws IOException {
    Path marked = null;
    for (Path each = realDirectory; each != null; each = each.getParent()) {
      if (isTop(each)) {
        return each;
      }
      marked = marked == null && Files.exists(each.resolve(GIT)) ? each : marked;
    }
    return marked == null ? realDirectory : marked;
  }

  static boolean isTop(Path directory) throws IOException {
    if (!Files.exists(directory.resolve(GIT))) {
      return false;
    }
    Path git = gitDirectory(directory);
    Path common = commonDirectory(git);
    return Files.exists(git.resolve("HEAD"))
        && Files.isDirectory(common.resolve("objects"))
        && Files.isDirectory(common.resolve("refs"));
  }

  static Path excludeFile(Path top) throws IOException {
    return commonDirectory(gitDirectory(top)).resolve("info").resolve("exclude");
  }

  private static Path gitDirectory(Path top) throws IOException {
    return target(top, GIT, "gitdir: ").orElse(top.resolve(GIT));
  }

  /** All worktrees of a repository share one directory. */
  private static Path commonDirectory(Path git) throws IOException {
    return target(git, "commondir", "").orElse(git);
  }

  /** Returns the path that a file names after {@code prefix}, if it is such a file. */
  private static Optional<Path> target(Path directory, String name, String prefix)
      throws IOException {
    Path file = directory.resolve(name);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(LONGEST_POINTER), UTF_8)
          .lines()
          .findFirst()
          .filter(line -> line.startsWith(prefix))
          .map(line -> FileNames.resolve(directory, line.substring(prefix.length())));
    }
  }
}
