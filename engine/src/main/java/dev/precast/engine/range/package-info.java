/** Ranges of numbers and letters: as values, as a test, and as a regex. */
@NullMarked
package dev.precast.engine.range;

import org.jspecify.annotations.NullMarked;
