package dev.precast.engine.files;

import java.io.IOException;

/**
 * Judges what the patterns and ignore rules let through: each entry that would be listed, and each
 * directory that would be entered. The first filter that does not {@link Decision#PASS} decides.
 *
 * <pre>{@code
 * FileWalk.in(root)
 *     .filter(e -> Files.exists(e.path().resolve("CACHEDIR.TAG")) ? Decision.PRUNE : Decision.PASS)
 *     .list();
 * }</pre>
 */
@FunctionalInterface
public interface WalkFilter {
  /** What becomes of an entry. No decision lists one that the rest of the walk leaves out. */
  enum Decision {
    /** Leaves it to the next filter. If all pass, the entry is included. */
    PASS,
    /** Lists it, and enters it if it is a directory. */
    INCLUDE,
    /** Does not list it, but still enters it if it is a directory. */
    EXCLUDE,
    /** Neither lists nor enters it. */
    PRUNE,
    /** Lists it, but does not enter it. */
    INCLUDE_AND_PRUNE
  }

  /**
   * Returns what becomes of {@code entry}.
   *
   * @throws IOException to fail the walk, or to reach its {@link FileWalk#onError} handler
   */
  Decision decide(FileEntry entry) throws IOException;
}
