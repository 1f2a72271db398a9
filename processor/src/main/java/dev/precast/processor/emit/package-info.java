/** Writes a plan as Java. It decides nothing, builds no automaton and cannot refuse. */
@NullMarked
package dev.precast.processor.emit;

import org.jspecify.annotations.NullMarked;
