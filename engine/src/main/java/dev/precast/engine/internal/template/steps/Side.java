package dev.precast.engine.internal.template.steps;

/** An end of a text. */
public enum Side {
  START,
  END
}
