package dev.precast.engine.internal.runtime.text;

import java.nio.file.FileSystems;
import java.nio.file.Path;

/** Spells paths. Like {@code Path} itself, it needs Android's API level 26. */
public final class PathText {
  /** What Java puts for bytes of a name that the locale's charset lacks. */
  public static final char UNDECODABLE = 0xFFFD;

  private PathText() {}

  /** Spells a path with slashes. A name that the locale cannot spell is read as UTF-8. */
  public static String textOf(Path path) {
    String text = path.toString();
    String separator = path.getFileSystem().getSeparator();
    if (!separator.equals("/")) {
      return text.replace(separator, "/");
    }
    if (text.indexOf(UNDECODABLE) < 0 || !path.getFileSystem().equals(FileSystems.getDefault())) {
      return text;
    }
    // Only a URI keeps the bytes. It is absolute, so its names are counted from the end.
    String[] utf8 = path.toUri().getPath().split("/", 0);
    String[] names = text.split("/", 0);
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < names.length; i++) {
      boolean isLost = names[i].indexOf(UNDECODABLE) >= 0;
      joined
          .append(i == 0 ? "" : "/")
          .append(isLost ? utf8[utf8.length - names.length + i] : names[i]);
    }
    return joined.toString();
  }
}
