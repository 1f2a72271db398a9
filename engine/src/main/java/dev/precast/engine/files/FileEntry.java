package dev.precast.engine.files;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A file or directory that a {@link FileWalk} found. Immutable and thread-safe.
 *
 * <pre>{@code
 * for (FileEntry entry : FileWalk.in(root).include("*.log").entries()) {
 *   System.out.println(entry.text() + " " + entry.attributes().size());
 * }
 * }</pre>
 */
public final class FileEntry {
  /** What an entry is. A link that was followed has the type of its target. */
  public enum Type {
    /** A regular file. */
    FILE,
    /** A directory. */
    DIRECTORY,
    /** A symbolic link or Windows junction that was not followed, or is broken. */
    LINK,
    /** A pipe, socket or device. */
    OTHER
  }

  private final Path path;
  private final String name;
  private final String text;
  private final int depth;
  private final Type type;
  private final BasicFileAttributes attributes;

  FileEntry(
      Path path, String name, String text, int depth, Type type, BasicFileAttributes attributes) {
    this.path = path;
    this.name = name;
    this.text = text;
    this.depth = depth;
    this.type = type;
    this.attributes = attributes;
  }

  /** Returns the last name of the path, such as {@code App.java}. */
  public String name() {
    return name;
  }

  /** Returns the path as {@link FileWalk#list} spells it, such as {@code src/App.java}. */
  public String text() {
    return text;
  }

  /** Returns the path to open. It works even if Java cannot decode the name. */
  public Path path() {
    return path;
  }

  /** Returns what the entry is. */
  public Type type() {
    return type;
  }

  /** Returns 1 for an entry of the root, 2 for one of its subdirectories, and so on. */
  public int depth() {
    return depth;
  }

  /** Returns the size, times and file key as the walk saw them. This reads nothing. */
  public BasicFileAttributes attributes() {
    return attributes;
  }

  /** Returns {@link #text}. */
  @Override
  public String toString() {
    return text;
  }
}
