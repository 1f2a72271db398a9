package dev.precast.engine.files;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Watches a walk. Calls may come from several threads, but never at once.
 *
 * <pre>
 * FileWalk.in(root).listener(new WalkListener() {
 *   &#64;Override
 *   public void directoryRead(Path directory) {
 *     status.setText("Reading " + directory);
 *   }
 * }).list();
 * </pre>
 */
public interface WalkListener {
  /** The walk has opened a directory to read its entries. Looking up a name does not count. */
  default void directoryRead(Path directory) {}

  /** An entry is among the results. */
  default void included(FileEntry entry) {}

  /** An entry was seen, and is not among the results. If it is a directory, it may be entered. */
  default void excluded(FileEntry entry) {}

  /** Something could not be read. The walk fails unless it has an {@link FileWalk#onError}. */
  default void failed(Path path, IOException error) {}

  /** The walk is over, whether it was completed, closed, cancelled or failed. Comes once, last. */
  default void finished() {}
}
