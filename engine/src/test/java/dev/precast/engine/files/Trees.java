package dev.precast.engine.files;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lays out files for a test. */
final class Trees {
  private Trees() {}

  /** Returns the directory {@code /work/project} of a new file system in memory. */
  static Path inMemory(String... paths) throws IOException {
    return create(Jimfs.newFileSystem(Configuration.unix()).getPath("/work/project"), paths);
  }

  /** Creates empty files, or directories where a path ends in a slash. */
  static Path create(Path root, String... paths) throws IOException {
    Files.createDirectories(root);
    for (String path : paths) {
      if (path.endsWith("/")) {
        Files.createDirectories(root.resolve(path));
      } else {
        write(root, path, "");
      }
    }
    return root;
  }

  static Path write(Path root, String path, String content) throws IOException {
    Path file = root.resolve(path).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  static void link(Path root, String path, String target) throws IOException {
    Files.createSymbolicLink(root.resolve(path), root.getFileSystem().getPath(target));
  }

  /** Splits a table's cell at its spaces. */
  static String[] words(String cell) {
    return cell == null ? new String[0] : cell.split(" +", -1);
  }
}
