package dev.precast.engine.internal.runtime.template;

import java.util.Arrays;

/**
 * What one reading found, as a log of events, and a cursor in it. A plain value is one event. A
 * record or a list is an event, those of its parts, and one that closes it. Not thread-safe.
 */
public final class Captures {
  /** The tag, the start and the end of each event. The tag -1 closes. */
  private int[] events = new int[12];

  private int size;

  /** Where the current event begins in the array. */
  private int cursor = -3;

  public void add(int tag, int start, int end) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
    }
    events[size] = tag;
    events[size + 1] = start;
    events[size + 2] = end;
    size += 3;
  }

  /** Returns a mark that {@code reset} goes back to. */
  public int mark() {
    return size;
  }

  public void reset(int mark) {
    size = mark;
  }

  /** Moves to the next event, and returns false at the end of a record, a list or the log. */
  public boolean next() {
    cursor += 3;
    return cursor < size && events[cursor] >= 0;
  }

  public int tag() {
    return events[cursor];
  }

  public int start() {
    return events[cursor + 1];
  }

  public int end() {
    return events[cursor + 2];
  }

  /** Returns the index at which the values of two logs first differ, wherever they stand, or -1. */
  int firstDifference(Captures other, String text) {
    for (int i = 0; i < Math.min(size, other.size); i += 3) {
      int length = events[i + 2] - events[i + 1];
      if (events[i] != other.events[i]
          || length != other.events[i + 2] - other.events[i + 1]
          || !text.regionMatches(events[i + 1], text, other.events[i + 1], length)) {
        return events[i + 1];
      }
    }
    return size == other.size ? -1 : text.length();
  }
}
