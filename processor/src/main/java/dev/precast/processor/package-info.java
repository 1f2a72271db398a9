/** The entry point: it takes each annotation through reading, planning and emitting. */
@NullMarked
package dev.precast.processor;

import org.jspecify.annotations.NullMarked;
