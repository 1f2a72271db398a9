/** Evenly spaced numbers, and the ways to write them in digits. */
@NullMarked
package dev.precast.engine.internal.number;

import org.jspecify.annotations.NullMarked;
