/** Reads annotations into the model. It asks the engine about patterns, and reports every slip. */
@NullMarked
package dev.precast.processor.read;

import org.jspecify.annotations.NullMarked;
