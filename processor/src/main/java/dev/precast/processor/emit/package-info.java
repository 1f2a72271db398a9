/** Writes the members of each kind of lookup class, by the strategy that was chosen for it. */
@NullMarked
package dev.precast.processor.emit;

import org.jspecify.annotations.NullMarked;
