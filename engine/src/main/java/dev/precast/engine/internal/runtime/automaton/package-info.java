/** Runners of packed tables, which the processor pastes into generated code. */
@NullMarked
package dev.precast.engine.internal.runtime.automaton;

import org.jspecify.annotations.NullMarked;
