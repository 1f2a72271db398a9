package dev.precast.engine.internal.traversal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What an entry is. A link that was followed has the type of its target. */
public enum EntryType {
  FILE,
  DIRECTORY,
  LINK,
  OTHER;

  /** Returns the type of an entry whose attributes were read without following a link. */
  static EntryType of(Path path, BasicFileAttributes own) {
    return own.isSymbolicLink() || (own.isOther() && isJunction(path, own)) ? LINK : ofTarget(own);
  }

  /** Returns the type of what a link leads to. */
  static EntryType ofTarget(BasicFileAttributes attributes) {
    if (attributes.isDirectory()) {
      return DIRECTORY;
    }
    return attributes.isRegularFile() ? FILE : OTHER;
  }

  /**
   * Java calls a Windows junction both a directory and "other". It says the same of a directory
   * that a cloud drive manages, but that one leads nowhere else.
   */
  private static boolean isJunction(Path path, BasicFileAttributes own) {
    try {
      return !Files.readAttributes(path, BasicFileAttributes.class).isOther()
          || (own.isDirectory()
              && !path.toRealPath()
                  .equals(path.resolveSibling(".").toRealPath().resolve(path.getFileName())));
    } catch (IOException broken) {
      return own.isDirectory();
    }
  }
}
