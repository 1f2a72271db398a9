package dev.precast.engine.internal.automaton;

/** One pass over a text that generated code can make, ending in an outcome. */
public sealed interface Stage permits Dfa, NodeGraph {}
