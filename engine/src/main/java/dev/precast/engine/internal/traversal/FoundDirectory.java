package dev.precast.engine.internal.traversal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A directory as a walk found it. By the time it is read, it or a directory above it may have been
 * replaced by a file or a link.
 *
 * @param depth how far it is below its origin, which may be reached through links
 * @param key its file key, if it is no origin and the file system has them
 */
public record FoundDirectory(Path path, int depth, @Nullable Object key, boolean followLinks) {
  /**
   * Whether the path still leads to a directory that the walk may read.
   *
   * @param opened is asked where Java can, since that leaves no moment for another change
   */
  boolean isCurrent(@Nullable DirectoryStream<Path> opened) {
    if (depth == 0) {
      return true;
    }
    try {
      BasicFileAttributes now =
          opened instanceof SecureDirectoryStream<Path> open
              ? open.getFileAttributeView(BasicFileAttributeView.class).readAttributes()
              : attributesOf(path, depth);
      // Another key alone proves nothing: a directory that is mounted on first use gets one too.
      return (Objects.equals(key, now.fileKey()) && Links.isRealDirectory(path, now))
          || !hasVanished();
    } catch (IOException e) {
      return opened == null ? !hasVanished() : isCurrent(null);
    }
  }

  /** Whether this directory, or one between it and its origin, is known to be none any more. */
  public boolean hasVanished() {
    Path each = path;
    for (int level = depth; level >= 0 && each != null; level--, each = each.getParent()) {
      try {
        if (!Links.isRealDirectory(each, attributesOf(each, level))) {
          return true;
        }
      } catch (NoSuchFileException absent) {
        return true;
      } catch (IOException unknown) {
        // If the path leads through a file, a level above shows that.
      }
    }
    return false;
  }

  private BasicFileAttributes attributesOf(Path directory, int level) throws IOException {
    return followLinks || level == 0
        ? Files.readAttributes(directory, BasicFileAttributes.class)
        : Files.readAttributes(directory, BasicFileAttributes.class, NOFOLLOW_LINKS);
  }
}
