package dev.precast.engine.internal.traversal;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Makes the one object that filters, listeners and the results get for an entry. */
public interface EntryFactory<E> {
  E create(
      Path path,
      String name,
      String text,
      int depth,
      EntryType type,
      BasicFileAttributes attributes);
}
