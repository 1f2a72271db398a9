/** Finding files and ignoring them, against {@code Files.walk}, fast-glob and ripgrep. */
@NullMarked
package dev.precast.benchmarks.walk;

import org.jspecify.annotations.NullMarked;
