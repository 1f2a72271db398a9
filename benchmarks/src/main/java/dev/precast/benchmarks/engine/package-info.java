/** The run-time engine against the npm libraries, on patterns that are parsed anew each time. */
@NullMarked
package dev.precast.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
