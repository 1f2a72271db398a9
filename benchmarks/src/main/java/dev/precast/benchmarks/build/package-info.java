/** What the processor adds to a compilation. */
@NullMarked
package dev.precast.benchmarks.build;

import org.jspecify.annotations.NullMarked;
