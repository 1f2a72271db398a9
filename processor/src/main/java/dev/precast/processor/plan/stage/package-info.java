/** Automata as the passes over a text that generated code can make. */
@NullMarked
package dev.precast.processor.plan.stage;

import org.jspecify.annotations.NullMarked;
