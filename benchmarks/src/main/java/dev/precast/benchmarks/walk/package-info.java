/** Finding files in a large tree, against {@code Files.walk} and fast-glob. */
@NullMarked
package dev.precast.benchmarks.walk;

import org.jspecify.annotations.NullMarked;
