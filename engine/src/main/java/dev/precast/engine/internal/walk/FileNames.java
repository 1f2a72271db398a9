package dev.precast.engine.internal.walk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.engine.internal.runtime.text.PathText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of patterns into paths. {@link PathText} is the way back.
 *
 * <p>Java spells file names in the locale's charset, which under {@code LC_ALL=C} is ASCII. A name
 * that this charset cannot spell is taken as UTF-8 here. It passes through a URI, the only way to
 * and from the bytes of a path: {@code é} goes as {@code file:///%c3%a9}.
 */
public final class FileNames {
  private static final boolean LOCALE_IS_UTF_8 =
      System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8");

  private FileNames() {}

  /** Returns false if the text may stand for any bytes that could not be decoded. */
  public static boolean isExact(String name) {
    return name.indexOf(PathText.UNDECODABLE) < 0;
  }

  /** Returns whether a name, which is the last of {@code path}, has the bytes of its UTF-8. */
  public static boolean isUtf8(String name, Path path) {
    return (LOCALE_IS_UTF_8 && isExact(name)) || !isNative(path);
  }

  /** Returns null if no entry on this file system can have that name. */
  public static @Nullable Path child(Path directory, String name) {
    Path path = resolve(directory, name);
    Path last = path == null ? null : path.getFileName();
    return last != null
            && name.equals(PathText.textOf(last))
            && !List.of("", ".", "..").contains(name)
        ? path
        : null;
  }

  /**
   * Opens a directory by way of its entry ".", since to open a named pipe in its place would block.
   * The paths in the stream may have that name too.
   */
  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public static DirectoryStream<Path> open(Path directory) throws IOException {
    return Files.newDirectoryStream(isUnix(directory) ? directory.resolve(".") : directory);
  }

  private static boolean isUnix(Path path) {
    return isNative(path) && path.getFileSystem().getSeparator().equals("/");
  }

  /** Like {@link Path#resolve(String)}, but returns null if the file system has no such paths. */
  public static @Nullable Path resolve(Path directory, String text) {
    try {
      return directory.resolve(text);
    } catch (InvalidPathException e) {
      // Only Unix has names of bytes.

      boolean encodable = text.indexOf(0) < 0 && UTF_8.newEncoder().canEncode(text);
      return isUnix(directory) && encodable ? resolveAsUtf8(directory, text) : null;
    }
  }

  private static Path resolveAsUtf8(Path directory, String text) {
    Path path = text.startsWith("/") ? directory.resolve("/") : directory;
    for (String name : text.split("/", -1)) {
      if (!name.isEmpty()) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getName(0));
      }
    }
    return path;
  }

  private static boolean isNative(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }
}
