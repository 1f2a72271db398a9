package dev.precast.engine.internal.walk;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the text of patterns into paths, and paths into text. */
public final class FileNames {
  private FileNames() {}

  /** Returns the path with {@code /} between its names. */
  public static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Returns null if no entry on this file system can have that name. */
  public static @Nullable Path child(Path directory, String name) {
    try {
      Path path = directory.resolve(name);
      boolean single = name.equals(String.valueOf(path.getFileName()));
      return single && !List.of("", ".", "..").contains(name) ? path : null;
    } catch (InvalidPathException notAName) {
      return null;
    }
  }
}
