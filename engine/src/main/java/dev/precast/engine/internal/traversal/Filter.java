package dev.precast.engine.internal.traversal;

import java.io.IOException;

/** Judges an entry that the patterns and ignore rules let through. */
public interface Filter<E> {
  /** What a filter allows. With {@code PASS} it leaves the entry to the next one. */
  enum Decision {
    PASS,
    LIST_AND_ENTER,
    LIST_ONLY,
    ENTER_ONLY,
    NEITHER;

    boolean lists() {
      return this == LIST_AND_ENTER || this == LIST_ONLY;
    }

    boolean enters() {
      return this == LIST_AND_ENTER || this == ENTER_ONLY;
    }
  }

  /** A filter that answers later waits through {@code stop}. */
  Decision decide(E entry, Stop stop) throws IOException;
}
