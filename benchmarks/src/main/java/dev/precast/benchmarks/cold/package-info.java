/** The time to the first answer in a JVM that has just started. */
@NullMarked
package dev.precast.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
