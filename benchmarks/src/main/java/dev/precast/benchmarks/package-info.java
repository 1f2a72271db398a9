/** Runs the benchmarks against the peers, and writes their results as ratios. */
@NullMarked
package dev.precast.benchmarks;

import org.jspecify.annotations.NullMarked;
