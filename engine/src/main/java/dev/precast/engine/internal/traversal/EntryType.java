package dev.precast.engine.internal.traversal;

import java.nio.file.attribute.BasicFileAttributes;

/** What an entry is. A link that was followed has the type of its target. */
public enum EntryType {
  FILE,
  DIRECTORY,
  LINK,
  OTHER;

  static EntryType of(BasicFileAttributes attributes) {
    if (attributes.isSymbolicLink()) {
      return LINK;
    }
    if (attributes.isDirectory()) {
      return DIRECTORY;
    }
    return attributes.isRegularFile() ? FILE : OTHER;
  }
}
