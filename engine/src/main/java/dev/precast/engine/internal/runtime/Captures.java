package dev.precast.engine.internal.runtime;

import java.util.Arrays;

/**
 * What one reading found, as a log of events, and a cursor in it. A plain value is one event. A
 * record or a list is an event, those of its parts, and one that closes it. Not thread-safe.
 */
public final class Captures {
  /** The tag, the start and the end of each event. The tag -1 closes. */
  private int[] events = new int[12];

  /** How much of the array is used. */
  private int size;

  /** Where the current event begins in the array. */
  private int cursor = -3;

  /** Starts an empty log. */
  public Captures() {}

  /**
   * Adds an event.
   *
   * @param tag which part of its record it is, or -1
   * @param start where its text starts
   * @param end where a plain value ends
   */
  public void add(int tag, int start, int end) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
    }
    events[size] = tag;
    events[size + 1] = start;
    events[size + 2] = end;
    size += 3;
  }

  /**
   * Notes how far the log is.
   *
   * @return a mark to go back to
   */
  public int mark() {
    return size;
  }

  /**
   * Forgets the latest events.
   *
   * @param mark where to go back to
   */
  public void reset(int mark) {
    size = mark;
  }

  /** Forgets all events. */
  void clear() {
    size = 0;
  }

  /** Puts the cursor before the first event. */
  void rewind() {
    cursor = -3;
  }

  /**
   * Moves to the next event.
   *
   * @return false at the end of a record, a list or the log
   */
  public boolean next() {
    cursor += 3;
    return cursor < size && events[cursor] >= 0;
  }

  /**
   * Tells what the current event is.
   *
   * @return its tag
   */
  public int tag() {
    return events[cursor];
  }

  /**
   * Tells where the current event starts.
   *
   * @return an index in the text
   */
  public int start() {
    return events[cursor + 1];
  }

  /**
   * Tells where the current event ends.
   *
   * @return an index in the text
   */
  public int end() {
    return events[cursor + 2];
  }

  /**
   * Compares two logs of one text by their values, wherever these stand.
   *
   * @param other the other log
   * @param text the text
   * @return the index in the text at which they first differ, or -1
   */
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
