package dev.precast.engine.internal.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The directory that the base of a pattern stands for, with every name as it is stored.
 *
 * <p>From {@code /w/app}, where case is ignored and {@code /w/Lib} is a link to {@code /opt/jars},
 * the base {@code ../lib/} has the real path {@code /opt/jars} and the prefix {@code ../Lib/}.
 *
 * @param real the same for all ways to reach the directory
 * @param prefix the way that the pattern takes, with a final slash
 */
record Base(Path real, String prefix) {
  /** Returns null if there is no such directory. */
  static @Nullable Base locate(Path realRoot, String base, ErrorHandler errors) throws IOException {
    Path path = FileNames.resolve(realRoot, base);
    if (path == null) {
      return null;
    }
    try {
      Path real = path.toRealPath();
      return Files.isDirectory(real) ? new Base(asStored(real), asStored(realRoot, base)) : null;
    } catch (IOException e) {
      if (!(e instanceof NoSuchFileException) && !isAbsent(path, e)) {
        errors.report(path, e);
      }
      return null;
    }
  }

  /** Corrects the names of a real path, which not every file system does itself. */
  static Path asStored(Path real) throws IOException {
    Path stored = requireNonNull(real.getRoot());
    for (int i = 0; i < real.getNameCount(); i++) {
      stored = StoredNames.of(stored.resolve(real.getName(i)));
    }
    return stored;
  }

  private static String asStored(Path realRoot, String base) throws IOException {
    StringJoiner prefix = new StringJoiner("/");
    String way = "";
    for (String name : base.split("/", -1)) {
      Path directory = FileNames.resolve(realRoot, way);
      Path entry = directory == null ? null : FileNames.child(directory, name);
      // What is no entry, such as ".." or a drive, stays as it is written.
      prefix.add(
          entry != null && Files.exists(entry) ? StoredNames.nameOf(StoredNames.of(entry)) : name);
      way = prefix + "/";
    }
    return prefix.toString();
  }

  /** Java has no exception of its own for a path through a file, or with an impossible name. */
  private static boolean isAbsent(Path path, IOException failure) {
    Path missing = path;
    for (Path above = path.getParent(); above != null; above = above.getParent()) {
      if (Files.exists(above)) {
        return !Files.isDirectory(above) || StoredNames.isAbsent(missing, failure);
      }
      missing = above;
    }
    return false;
  }
}
