package dev.precast.engine.internal.graph;

/** How much of a path through a graph a text has to match. */
public enum Extent {
  WHOLE,
  /** The whole path, or its start up to a node that allows a stop. */
  PARTIAL
}
