package dev.precast.processor.plan.stage;

import dev.precast.engine.internal.automaton.Dfa;

/** One pass over a text that generated code can make, ending in an outcome. */
public sealed interface Stage permits Stage.Table, FlatNfa {
  /** A deterministic automaton. */
  record Table(Dfa dfa) implements Stage {}
}
