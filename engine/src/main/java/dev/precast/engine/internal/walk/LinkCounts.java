package dev.precast.engine.internal.walk;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells from a directory's link count that it has no subdirectories. Java does not pass on the type
 * that a listing gives for each entry, so this is the only way to save asking for each.
 * Thread-safe.
 */
public final class LinkCounts {
  /** These give a directory two links, and one more for each subdirectory. Others may not. */
  private static final Set<String> EXACT_TYPES = Set.of("ext2", "ext3", "ext4", "xfs", "tmpfs");

  private static final Integer LINKS_OF_A_LEAF = 2;

  private final Map<Object, Boolean> exactByDevice = new ConcurrentHashMap<>();

  /** Returns false if the directory has a subdirectory, or if that cannot be told. */
  public boolean showNoSubdirectories(Path directory) {
    FileSystem system = directory.getFileSystem();
    if (!system.equals(FileSystems.getDefault())
        || !system.supportedFileAttributeViews().contains("unix")) {
      return false;
    }
    try {
      Map<String, Object> attributes = Files.readAttributes(directory, "unix:nlink,dev");
      return LINKS_OF_A_LEAF.equals(attributes.get("nlink"))
          && exactByDevice.computeIfAbsent(attributes.get("dev"), device -> isExact(directory));
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private static boolean isExact(Path directory) {
    try {
      return EXACT_TYPES.contains(Files.getFileStore(directory).type());
    } catch (IOException cannotTell) {
      return false;
    }
  }
}
