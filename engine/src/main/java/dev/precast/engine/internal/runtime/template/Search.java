package dev.precast.engine.internal.runtime.template;

/** Offers the places in one text that may be matches, the best first. Not thread-safe. */
public abstract class Search {
  public final String text;
  public int start;
  public int end;

  Search(String text) {
    this.text = text;
  }

  /** Moves to the next place, if there is one: behind the current one, if that was a match. */
  public abstract boolean next(boolean wasMatch);
}
