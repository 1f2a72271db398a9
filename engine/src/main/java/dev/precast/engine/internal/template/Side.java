package dev.precast.engine.internal.template;

/** An end of a text or of a range. */
public enum Side {
  START,
  END
}
