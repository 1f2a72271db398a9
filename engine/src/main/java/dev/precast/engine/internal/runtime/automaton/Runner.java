package dev.precast.engine.internal.runtime.automaton;

/** One pass over a text. */
public interface Runner {
  /** Reads part of a text. */
  int run(CharSequence text, int start, int end);
}
