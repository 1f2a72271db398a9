package dev.precast.benchmarks.walk;

import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.stream.Stream;

/** The ways to list the files that match a glob, relative to a root. */
enum Walker {
  PRECAST("Precast"),
  JDK("Files.walk"),
  ONE_THREAD("Precast on one thread");

  final String title;

  Walker(String title) {
    this.title = title;
  }

  List<String> list(Path root, String glob) throws IOException {
    return switch (this) {
      case PRECAST -> FileWalk.in(root).include(glob).list();
      case ONE_THREAD -> FileWalk.in(root).include(glob).threads(1).list();
      case JDK -> withFilesWalk(root, glob);
    };
  }

  /** Only the paths that match are checked for their type, and they are not sorted. */
  private static List<String> withFilesWalk(Path root, String glob) throws IOException {
    PathMatcher matcher = root.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .map(root::relativize)
          .filter(path -> matcher.matches(path) && Files.isRegularFile(root.resolve(path)))
          .map(Path::toString)
          .toList();
    }
  }
}
